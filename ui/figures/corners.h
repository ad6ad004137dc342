#pragma once

#include <QPointF>
#include <QSizeF>

#include <vector>

namespace divscope::ui {

/// The points of a line that give it its shape, by Douglas and Peucker's method: a wide line costs time for every
/// point. None of the others is further from the result than `tolerance`, which has the units of each axis.
std::vector<QPointF> cornersOf(const std::vector<QPointF>& line, QSizeF tolerance);

} // namespace divscope::ui
