#include "ui/figures/figure.h"

#include "ui/figures/chart_plot.h"
#include "ui/map/graph_backdrop.h"
#include "ui/map/graph_figure.h"

namespace divscope::ui {

Figure figureOf(const View& view, const Scene& scene, bool marks) {
    if (view.chart == nullptr && !scene.placement) {
        throw Error("The graph has not been laid out yet.");
    }
    return [&view, &scene, marks](QCPPainter& painter, QSize size, const Theme& theme) {
        constexpr int margin = 4;
        const Canvas canvas{theme, size - QSize(0, margin), marks};
        painter.translate(0, margin);
        if (view.chart != nullptr) {
            ChartPlot().print(painter, view.chart(scene, canvas), canvas);
            return;
        }
        const GraphFigure figure = graphFigure(scene, canvas);
        paintBackdrop(painter, figure.frame, theme, false);
        paintGraphFigure(painter, figure, canvas, false);
    };
}

} // namespace divscope::ui
