#pragma once

#include "ui/figures/legend.h"
#include "ui/map/graph_frame.h"

namespace divscope::ui {

/// The run on the graph, as plain data: what goes over the backdrop.
struct GraphFigure {
    struct Dot {
        QPointF at;
        double radius = 1;
        QColor fill{}; ///< Invalid for a ring.
        QColor outline{};
    };
    struct Stroke {
        std::vector<QLineF> lines;
        QColor colour;
        double width = 1;
    };
    struct Label {
        QPointF at;
        double clearance = 0;
        QString text;
        bool strong = false;
    };

    GraphFrame frame;
    std::vector<Series> key{};
    std::vector<Stroke> strokes{};
    std::vector<Dot> dots{};
    std::vector<Label> labels{}; ///< By priority. Those that find no room are left out.
};

/// The scene must have a placement.
GraphFigure graphFigure(const Scene& scene, const Canvas& canvas);
/// `stamped` copies one image per kind of dot to whole pixels: quick, but only fit for the screen.
void paintGraphFigure(QCPPainter& painter, const GraphFigure& figure, const Canvas& canvas, bool stamped);

} // namespace divscope::ui
