#pragma once

#include "divscope/problem.h"

namespace divscope::testing {

/// Vertex coverage under one of the paper's constraints: U10, U15, P10 or P15.
inline Problem paperProblem(const Graph& graph, const std::string& constraint) {
    const int rank = std::stoi(constraint.substr(1));
    std::vector<int> capacities(10, 1);
    capacities.front() = rank - 9;
    return {vertexCoverage(graph),
            constraint.front() == 'U' ? uniformMatroid(graph.vertexCount(), rank) : degreeBlocks(graph, capacities)};
}

} // namespace divscope::testing
