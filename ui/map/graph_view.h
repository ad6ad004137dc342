#pragma once

#include "ui/figures/view.h"
#include "ui/map/graph_figure.h"

namespace divscope::ui {

const View& graphView();

/// Every element's n_v, or else the solution in focus with what it reaches and misses. The scene must have a placement.
GraphFigure graphFigure(const Scene& scene, const Canvas& canvas);
/// Any set of elements, as graphFigure() shows a solution. `title` starts its key.
GraphFigure planFigure(const Scene& scene, const Canvas& canvas, const Set& members, const QString& title);

/// "plan" for a run that keeps to a floor, and otherwise "solution".
QString solutionNoun(const Run& run);
/// The element under the pointer, or else the target.
Hit hitOnMap(const Scene& scene, const GraphFrame& frame, QPointF pixel, const std::function<bool(Element)>& isUsed);

} // namespace divscope::ui
