#pragma once

#include "ui/figures/chart.h"

// Axes that show the canvas's part of `whole`, with as many ticks as there is room for.
namespace divscope::ui {

enum class Numbers : std::uint8_t { Any, Whole, Shares };

Axis xAxis(const Canvas& canvas, const QString& title, Span whole, Numbers numbers);
Axis yAxis(const Canvas& canvas, const QString& title, Span whole, Numbers numbers);
/// Solutions 1 to r, downwards, at their numbers.
Axis yAxisOfSolutions(const Canvas& canvas, int r);

/// 1, 2 or 5 times a power of ten.
double roundStep(double least);
/// At most about `most` round numbers within a range.
std::vector<Tick> roundTicks(Span range, double most, Numbers numbers);
/// Up to five whole numbers from `low` to `high`, for the key to a colour scale.
std::vector<int> keyValues(int low, int high);
/// Roughly, since the margins depend on the ticks.
QSizeF plotSizeOf(const Canvas& canvas);

} // namespace divscope::ui
