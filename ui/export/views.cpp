#include "ui/export/views.h"

#include "core/store/results.h"
#include "ui/map/graph_backdrop.h"
#include "ui/map/graph_figure.h"

#include <qcustomplot.h>

namespace divscope::ui {

static View graphView() {
    return {.name = "graph",
            .title = "Graph",
            .reads = Change::Cursor | Change::Selection | Change::Placement,
            .table = [](const Scene& scene) { return countsTable(scene.run->instance(), *scene.cursor); },
            .paint =
                [](QCPPainter& painter, const Scene& scene, const Canvas& canvas, const Control& control) {
                    const GraphFigure figure = graphFigure(scene, canvas);
                    paintBackdrop(painter, figure.frame, canvas.theme, false, control);
                    paintGraphFigure(painter, figure, canvas, false);
                }};
}

const std::vector<View>& views() {
    static const std::vector<View> all = [] {
        std::vector<View> list = chartViews();
        list.push_back(graphView());
        return list;
    }();
    return all;
}

const View& viewNamed(const QString& name) {
    return findView(views(), name);
}

} // namespace divscope::ui
