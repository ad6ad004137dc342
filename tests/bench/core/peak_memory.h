#pragma once

#include <benchmark/benchmark.h>
#include <malloc.h>

#include <fstream>

namespace divscope::bench {

/// How far resident memory rises above what it is now.
class PeakMemory {
public:
    PeakMemory() {
        malloc_trim(0);
        std::ofstream("/proc/self/clear_refs") << 5;
        start_ = peakMebibytes();
    }
    void report(benchmark::State& state) const { state.counters["peak_MiB"] = peakMebibytes() - start_; }

private:
    static double peakMebibytes() {
        std::ifstream status("/proc/self/status");
        for (std::string word; status >> word && word != "VmHWM:";) {
        }
        double kibibytes = 0;
        status >> kibibytes;
        return kibibytes / 1024;
    }

    double start_ = 0;
};

} // namespace divscope::bench
