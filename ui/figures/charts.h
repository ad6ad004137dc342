#pragma once

#include "ui/figures/chart.h"

namespace divscope::ui {

/// n_v at the cursor.
Chart countsChart(const Scene& scene, const Canvas& canvas);
/// The worst f against ss, at every parameter.
Chart tradeOffChart(const Scene& scene, const Canvas& canvas);
Chart valueByParameterChart(const Scene& scene, const Canvas& canvas);
Chart ssByParameterChart(const Scene& scene, const Canvas& canvas);
/// ss and f at every step.
Chart diversityChart(const Scene& scene, const Canvas& canvas);
/// Solutions by used elements.
Chart matrixChart(const Scene& scene, const Canvas& canvas);
Chart distancesChart(const Scene& scene, const Canvas& canvas);
/// The paper's Figure 1, around Scene::gArguments().
Chart gChart(const Scene& scene, const Canvas& canvas);
/// The n_v that reach g.
Chart profileChart(const Scene& scene, const Canvas& canvas);

/// The corners of a staircase, from x = 0 to the last element that is used.
std::vector<QPointF> profileOutline(const std::vector<CountRun>& profile);

} // namespace divscope::ui
