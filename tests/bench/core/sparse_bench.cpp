// Large sparse graphs: time and memory, and how they grow with the edges and with r.

#include "divscope/algorithms.h"
#include "divscope/io.h"
#include "tests/bench/core/peak_memory.h"
#include "tests/bench/inputs.h"
#include "tests/support/shared_data.h"

namespace divscope::bench {
namespace {

void tenfoldEdges(benchmark::internal::Benchmark* family) {
    family->ArgName("edges")->Arg(100'000)->Arg(1'000'000)->Arg(10'000'000);
    family->Unit(benchmark::kMillisecond)->UseRealTime();
}

void enron(benchmark::State& state) {
    std::optional<EdgeListFile> standIn;
    if (!testing::hasSharedData()) {
        standIn.emplace(183'831);
        state.SetLabel("generated");
    }
    const std::string path = standIn ? standIn->path() : testing::sharedPath("data/real/Email-Enron.txt");
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(sweep(sparseProblem(readDataset(path).graph), 20));
    }
}
BENCHMARK(enron)->Unit(benchmark::kMillisecond)->UseRealTime()->MeasureProcessCPUTime();

/// The time is that of loading. The memory also covers a run of each algorithm.
void load(benchmark::State& state) {
    const EdgeListFile file(static_cast<int>(state.range()));
    const PeakMemory memory;
    Graph graph;
    while (state.KeepRunning()) {
        graph = {};
        graph = readDataset(file.path()).graph;
    }
    const Problem problem = sparseProblem(graph);
    benchmark::DoNotOptimize(commonElements(problem, 20, 0));
    benchmark::DoNotOptimize(representationLimit(problem, 20, 1));
    memory.report(state);
}
BENCHMARK(load)->Apply(tenfoldEdges)->MeasureProcessCPUTime();

/// From the graph to the trace, the problem's construction included.
void firstRun(benchmark::State& state, decltype(commonElements)* algorithm, int parameter) {
    const Graph graph = scaleFreeWithEdges(static_cast<int>(state.range()));
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(algorithm(sparseProblem(graph), 20, parameter, {}));
    }
}
BENCHMARK_CAPTURE(firstRun, common, commonElements, 0)->Apply(tenfoldEdges);
BENCHMARK_CAPTURE(firstRun, limit, representationLimit, 1)->Apply(tenfoldEdges);

/// On a million edges, with b = 0 or l = r/10.
void growingR(benchmark::State& state, Algorithm greedy) {
    const Problem problem = sparseProblem(scaleFreeWithEdges(1'000'000));
    const auto r = static_cast<int>(state.range());
    const PeakMemory memory;
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(greedy == Algorithm::Common ? commonElements(problem, r, 0)
                                                             : representationLimit(problem, r, r / 10));
    }
    memory.report(state);
}

void tenfoldR(benchmark::internal::Benchmark* family) {
    family->ArgName("r")->Arg(20)->Arg(200)->Arg(2000)->Unit(benchmark::kMillisecond);
}
BENCHMARK_CAPTURE(growingR, common, Algorithm::Common)->Apply(tenfoldR);
BENCHMARK_CAPTURE(growingR, limit, Algorithm::Limit)->Apply(tenfoldR);

/// The memory limit of a first run: it copies every closed neighbourhood of the largest graph once.
void memoryLimit(benchmark::State& state) {
    const std::vector<Element> neighbourhoods(21'000'000, 1);
    std::vector<Element> copy = neighbourhoods;
    while (state.KeepRunning()) {
        copy = neighbourhoods;
        benchmark::DoNotOptimize(copy.data());
        benchmark::ClobberMemory();
    }
}
BENCHMARK(memoryLimit)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace divscope::bench
