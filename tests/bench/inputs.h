#pragma once

#include "divscope/problem.h"

#include <benchmark/benchmark.h>

#include <filesystem>

// Where ../shared is absent, a generated graph of the same size stands in, and the benchmark's label says so.
namespace divscope::bench {

/// frb30-15-1, frb30-15-2, frb35-17-1 or frb40-19-1.
Graph paperGraph(benchmark::State& state, const std::string& name);

/// frb40-19-1 under U15: the paper's largest instance, on which r is 100.
Problem largestPaperProblem(benchmark::State& state);

/// Coverage by at most 50 vertices: the problem on large sparse graphs, on which r is 20.
Problem sparseProblem(const Graph& graph, const Control& control = {});

/// A scale-free graph with ten edges per vertex, as a temporary file.
class EdgeListFile {
public:
    explicit EdgeListFile(int edges);
    EdgeListFile(const EdgeListFile&) = delete;
    EdgeListFile& operator=(const EdgeListFile&) = delete;
    ~EdgeListFile();

    std::string path() const { return path_; }

private:
    std::filesystem::path path_;
};

Graph scaleFreeWithEdges(int edges);

} // namespace divscope::bench
