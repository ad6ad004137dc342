#include "divscope/optimum.h"

#include "core/bounds/provers.h"
#include "core/parallel.h"
#include "core/search/climb.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <thread>

namespace divscope {

namespace {

/// A search for better solutions and a proof, side by side or one after the other.
class OptimumRace {
public:
    using Clock = std::chrono::steady_clock;

    OptimumRace(const Survey& survey, Incumbent& incumbent, Clock::time_point start, double seconds,
                const Control& control)
        : survey_(survey), incumbent_(incumbent), start_(start), seconds_(seconds), control_(control) {}

    void run() {
        const Minor& minor = survey_.minor;
        const bool provable = suitsGlpk(minor.problem) || suitsGains(minor);
        const bool alone = control_.threads == 1 || (control_.threads < 1 && std::thread::hardware_concurrency() < 2);
        if (!provable) {
            search(1);
        } else if (alone) {
            search(std::min(0.1, 1 / seconds_));
            prove(0.4);
            search(1);
        } else {
            parallelFor(2, control_, [&](int task) { runSideBySide(task); });
        }
    }

private:
    void runSideBySide(int task) {
        try {
            task == 0 ? search(1) : prove(1);
        } catch (...) {
            failed_ = true;
            throw;
        }
    }

    double shareOfTime() const { return std::chrono::duration<double>(Clock::now() - start_).count() / seconds_; }
    bool goOnUntil(double share) const {
        return shareOfTime() < share && !control_.stop.stop_requested() && !failed_ && !incumbent_.proven();
    }

    void search(double until) {
        if (!goOnUntil(until)) {
            return;
        }
        const Set start = incumbent_.get().solution;
        double reported = 0;
        climb(
            survey_.candidates(1'000, start, control_), start, ++seed_, control_,
            [&](const Set& x, Value value) { incumbent_.offerSolution(x, value); },
            [&](std::int64_t /*work*/) {
                if (const double share = shareOfTime(); share > reported + 0.005 && share < 1) {
                    incumbent_.exclusively([&] { control_.report(share); });
                    reported = share;
                }
                return goOnUntil(until);
            });
    }

    void prove(double until) {
        const auto goOn = [&] { return goOnUntil(until); };
        const Minor& minor = survey_.minor;
        // Where a few elements stand out, as hubs do, this ends before GLPK has solved one linear program.
        if (suitsGains(minor)) {
            const double briefly = std::min(until, shareOfTime() + std::min(0.1, 0.25 / seconds_));
            proveByGains(minor, incumbent_, [&] { return goOnUntil(briefly); });
        }
        if (goOn() && suitsGlpk(minor.problem)) {
            proveWithGlpk(minor.problem, incumbent_, control_, goOn);
        }
        // GLPK cannot tell apart values that differ only in their tenth digit; this can.
        if (goOn() && suitsGains(minor)) {
            proveByGains(minor, incumbent_, goOn);
        }
    }

    const Survey& survey_;
    Incumbent& incumbent_;
    Clock::time_point start_;
    double seconds_;
    const Control& control_;
    std::uint64_t seed_ = 1;
    std::atomic<bool> failed_ = false;
};

} // namespace

Optimum findOptimum(const Problem& problem, double seconds, const Control& control,
                    const std::function<void(const Optimum&)>& onImproved) {
    if (std::isnan(seconds) || seconds < 0) {
        throw Error("The time for the optimum must be 0 seconds or more");
    }
    const auto start = OptimumRace::Clock::now();
    const Survey survey(problem, control);
    Incumbent incumbent(estimateOptimum(problem, control), onImproved);
    try {
        if (seconds > 0) {
            OptimumRace(survey, incumbent, start, seconds, control).run();
        }
    } catch (const Cancelled&) {
        return incumbent.get();
    }
    control.report(1);
    return incumbent.get();
}

} // namespace divscope
