#include "ui/panes/chart_pane.h"

#include "ui/figures/chart_plot.h"
#include "ui/widgets/controls.h"

namespace divscope::ui {

ChartPane::ChartPane(Controller& controller, const QString& view)
    : FigurePane(controller, findView(chartViews(), view)), plot_(new ChartPlot(this)) {}

const Chart& ChartPane::chart() const {
    return plot_->chart();
}

QPointF ChartPane::pixelOf(QPointF at) const {
    return plot_->pixelOf(at);
}

void ChartPane::refresh(Changes /*changes*/) {
    plot_->resize(size().expandedTo({1, 1}));
    plot_->display(view().chart(scene(), canvas()), canvas());
}

Hit ChartPane::hitAt(QPointF pixel) const {
    return plot_->hitAt(pixel);
}

QRectF ChartPane::plotArea() const {
    return plot_->axisRect()->rect();
}

CountsPane::CountsPane(Controller& controller)
    : ChartPane(controller, "counts"),
      order_(makeFlatComboBox("Order of the elements",
                              "How the bars are sorted. The last lays the counts that reach the "
                              "bound on diversity over them.",
                              {"By label", "By degree", "By count", "By count, with the ideal"})) {
    setTools(row({order_}));
    connect(order_, &QComboBox::activated, this, [this](int index) {
        setZoom(unzoomed);
        this->controller().editOptions([index](ViewOptions& options) {
            options.countOrder = static_cast<CountOrder>(std::min(index, 2));
            options.idealProfile = index == 3;
        });
    });
}

void CountsPane::refresh(Changes changes) {
    order_->setCurrentIndex(scene().options.idealProfile ? 3 : static_cast<int>(scene().options.countOrder));
    ChartPane::refresh(changes);
}

ChartPane* makeSweepPane(Controller& controller, const QString& view, const QString& tabTitle) {
    auto* pane = new ChartPane(controller, view);
    pane->setWindowIconText(tabTitle);
    pane->addActions(makePlotOptionActions(controller, pane));
    return pane;
}

} // namespace divscope::ui
