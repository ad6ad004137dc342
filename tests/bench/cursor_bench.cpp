#include "core/setup/generators.h"
#include "divscope/algorithms.h"

#include <benchmark/benchmark.h>

namespace divscope::bench {
namespace {

/// From one end of a 100,000-step trace to the other, which is the longest jump.
void jump(benchmark::State& state) {
    const Graph graph = scaleFreeGraph(20'000, 3, 1);
    const Trace trace = commonElements({vertexCoverage(graph), uniformMatroid(graph.vertexCount(), 100)}, 1000, 0);
    Cursor cursor(trace);
    while (state.KeepRunning()) {
        cursor.seek(cursor.position() == 0 ? trace.length() : 0);
    }
    state.counters["steps"] = trace.length();
}
BENCHMARK(jump)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace divscope::bench
