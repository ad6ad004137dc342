#include "ui/map/graph_pane.h"

#include "ui/look/wording.h"
#include "ui/map/graph_backdrop.h"
#include "ui/widgets/controls.h"

#include <qcustomplot.h>

namespace divscope::ui {

GraphPane::GraphPane(Controller& controller)
    : FigurePane(controller, viewNamed("graph")),
      search_(described(new QLineEdit, "Find by name",
                        "Type a name, or a part of one, and press Enter; again for the next (Ctrl+F)")),
      layout_(makeFlatComboBox("Layout", "Where the vertices go. Blocks needs a partition constraint.",
                               {"Auto layout", "Forces", "By block"})),
      backdropJob_(controller.jobs()) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    search_->setObjectName("find");
    search_->setPlaceholderText("Find…");
    search_->setFixedWidth(96);
    auto* fit = makeToolButton("Fit", "Show the whole graph (double click, or 0)", "fit");
    setTools(row({search_, layout_, fit}));
    connect(fit, &QToolButton::clicked, this, [this] { setZoom(unzoomed); });
    connect(&controller, &Controller::opened, search_, &QLineEdit::clear);
    connect(search_, &QLineEdit::returnPressed, this, [this] { find(search_->text().trimmed()); });
    connect(layout_, &QComboBox::activated, this, [this](int index) {
        setZoom(unzoomed);
        this->controller().editOptions(
            [index](ViewOptions& options) { options.layout = static_cast<LayoutKind>(index); });
    });
}

void GraphPane::refresh(Changes /*changes*/) {
    layout_->setCurrentIndex(static_cast<int>(scene().options.layout));
    auto* items = qobject_cast<QStandardItemModel*>(layout_->model());
    if (const bool blocks = firstPartition(scene().run->settings.problem).has_value();
        items->item(2)->isEnabled() != blocks) {
        items->item(2)->setEnabled(blocks);
    }
    figure_.reset();
    if (scene().placement) {
        figure_ = graphFigure(scene(), canvas());
        requestBackdrop();
    }
    update();
}

void GraphPane::requestBackdrop() {
    const Backdrop wanted{figure_->frame, Theme::current(), devicePixelRatioF()};
    if (wanted.frame.showsSameAs(requested_.frame) && wanted.theme == requested_.theme &&
        wanted.pixelRatio == requested_.pixelRatio) {
        return;
    }
    requested_ = wanted;
    backdropJob_.start({}, [this, wanted](const Reporter& reporter) {
        Backdrop painted = wanted;
        const QRectF& area = wanted.frame.area();
        painted.image = QImage((area.size() * wanted.pixelRatio).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
        painted.image.setDevicePixelRatio(wanted.pixelRatio);
        painted.image.fill(wanted.theme.surface);
        QPainter painter(&painted.image);
        painter.translate(-area.topLeft());
        paintBackdrop(painter, wanted.frame, wanted.theme, true, reporter.control());
        painter.end();
        reporter.post([this, painted] {
            backdrop_ = painted;
            update();
        });
    });
    backdropJob_.await(std::chrono::milliseconds(8));
}

void GraphPane::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = Theme::current();
    QCPPainter painter(this);
    painter.fillRect(rect(), theme.surface);
    if (!figure_) {
        painter.setPen(theme.muted);
        painter.drawText(rect(), Qt::AlignCenter,
                         controller().jobs().busy() ? "Laying out the graph…"
                                                    : "The layout was stopped. Run ▸ Resume starts it again.");
        return;
    }
    const GraphFrame& frame = figure_->frame;
    if (backdrop_.frame.placement() == frame.placement() && backdrop_.theme == theme) {
        painter.save();
        painter.setClipRect(frame.area());
        if (!backdrop_.frame.showsSameAs(frame)) {
            painter.setTransform(backdrop_.frame.transform().inverted() * frame.transform());
        }
        painter.drawImage(backdrop_.frame.area().topLeft(), backdrop_.image);
        painter.restore();
    }
    paintGraphFigure(painter, *figure_, canvas(), true);
}

Hit GraphPane::hitAt(QPointF pixel) const {
    if (!plotArea().contains(pixel)) {
        return {};
    }
    const GraphFrame& frame = figure_->frame;
    const Element element = scene().run->settings.problem.onEdges() ? frame.edgeNear(pixel)
                                                                    : frame.vertexNear(pixel, scene().cursor->counts());
    return element == noElement ? Hit() : Hit{elementTooltip(scene(), element), {.element = element}};
}

void GraphPane::find(const QString& text) {
    const Instance& instance = scene().run->instance();
    const int n = instance.problem().size();
    const Element selected = scene().selected.element;
    std::optional<Element> found = instance.find(text.toStdString());
    for (int offset = 1; offset <= n && !found && !text.isEmpty(); ++offset) {
        const Element e = (selected + offset) % n;
        if (QString::fromStdString(instance.label(e)).contains(text, Qt::CaseInsensitive)) {
            found = e;
        }
    }
    if (found) {
        controller().select({*found, scene().selected.solution});
        centreOn(*found);
    } else if (!text.isEmpty()) {
        QToolTip::showText(search_->mapToGlobal(search_->rect().bottomLeft()),
                           tooltipOf({"No " + elementNoun(instance) + " has this in its name"}), search_);
    }
}

void GraphPane::centreOn(Element element) {
    flush();
    if (!figure_) {
        return;
    }
    const GraphFrame& frame = figure_->frame;
    const QPointF pixel = scene().run->settings.problem.onEdges()
                              ? frame.lineOf(frame.graph().edges()[element]).center()
                              : frame.pixelOf(element);
    const QPointF offset = pixel - frame.area().center();
    setZoom(zoom().translated(offset.x() / frame.area().width() * zoom().width(),
                              offset.y() / frame.area().height() * zoom().height()));
}

} // namespace divscope::ui
