#pragma once

#include "divscope/graph.h"

// Every layout gives one finite point per vertex, at any scale, and the same points every time.
namespace divscope {

/// In linear time, for a first picture and for graphs too large for forceLayout().
std::vector<Point> quickLayout(const Graph& graph, const Control& control = {});

/// Whether forceLayout() ends within a few seconds.
bool suitsForceLayout(const Graph& graph);
/// By igraph, with the components packed side by side. May be called from any thread.
/// A graph that does not suit it gets quickLayout().
std::vector<Point> forceLayout(const Graph& graph, const Control& control = {});

/// One disc of vertices per block.
std::vector<Point> blockLayout(const std::vector<int>& blockOf);

} // namespace divscope
