#pragma once

#include "core/graph/graph_data.h"

namespace divscope {

/// Puts each vertex without a position near its placed neighbours, or else in rows under the drawing.
/// At least one position must be given.
std::vector<Point> completePositions(const std::vector<std::optional<Point>>& given, const Adjacency& adjacency,
                                     const Control& control);

} // namespace divscope
