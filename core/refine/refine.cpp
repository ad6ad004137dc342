#include "divscope/refine.h"

#include "core/algorithms/diversifier.h"
#include "core/parallel.h"
#include "core/refine/greedy_runs.h"
#include "core/refine/head_start.h"
#include "core/refine/refine_search.h"
#include "core/refine/swap_steps.h"
#include "core/search/climb.h"
#include "core/theory/diversity_bound.h"

#include <algorithm>
#include <chrono>
#include <mutex>

namespace divscope {

namespace {

using RefinedCallback = std::function<void(const Refined&)>;

bool allDistinct(std::vector<Set> solutions) {
    for (Set& x : solutions) {
        std::ranges::sort(x);
    }
    std::ranges::sort(solutions);
    return std::ranges::adjacent_find(solutions) == solutions.end();
}

/// Passes a stretch of the progress on.
Control partOf(const Control& control, double from, double to) {
    return {control.stop, [&control, from, to](double share) { control.report(from + share * (to - from)); },
            control.threads};
}

/// What refine() needs for every floor. Thread-safe.
class Refiner {
public:
    Refiner(const HeadStart& known, const Problem& problem, int r, const RefineOptions& options, const Control& control)
        : known_(known), problem_(problem), r_(r), options_(options), quiet_{control.stop, {}, control.threads},
          survey_(problem, quiet_), runs_(survey_.minor, r, control) {}

    /// Below this floor the most diverse greedy run is the start.
    Value lowestFloor() const { return runs_.startFor(0).worstValue; }

    Refined reach(Value floor, const Control& control, const RefinedCallback& onProgress) const {
        Refined result = improve(traceOf(runs_.startFor(floor), floor), options_, partOf(control, 0, 0.9), onProgress);
        try {
            if (!result.stopped) {
                result = keepUpWithGreedy(result, partOf(control, 0.9, 1));
                control.report(1);
            }
        } catch (const Cancelled&) {
            result.stopped = true;
        }
        return result;
    }

private:
    Trace traceOf(const SweepPoint& run, Value floor) const {
        Trace trace = runs_.traceOf(run, quiet_);
        trace.floor = floor;
        return trace;
    }

    /// Starts again from a greedy run that beats the result, if there is one. Parting equal solutions may cost
    /// diversity: a price to pay only if it worked, and only against runs that have equal solutions themselves.
    Refined keepUpWithGreedy(const Refined& result, const Control& control) const {
        const Value floor = *result.trace.floor;
        if (!result.reachedFloor && floor > estimate().upperBound) {
            return result;
        }
        const bool distinct = options_.distinct && result.distinct;
        const Value ss = result.reachedFloor ? Cursor(result.trace).ss() : -1;
        for (const SweepPoint& run : runs_.beating(floor, ss, control)) {
            if (const Trace trace = traceOf(run, floor); !distinct || allDistinct(Cursor(trace).solutions())) {
                return improve(trace, {options_.effort, options_.seed, distinct}, quiet_, {});
            }
        }
        return result;
    }

    Refined resultOf(const Trace& greedy, const std::vector<Set>& solutions) const {
        Refined result{greedy};
        const std::vector<Step> swaps = swapSteps(problem_, Cursor(greedy).solutions(), solutions);
        result.trace.steps.insert(result.trace.steps.end(), swaps.begin(), swaps.end());
        result.reachedFloor = Cursor(result.trace).worstValue() >= *greedy.floor;
        result.distinct = allDistinct(solutions);
        return result;
    }

    Optimum estimate() const { return estimateOptimum(problem_, quiet_); }

    /// A set that meets the floor, or else the best that can be found.
    Optimum anchorFor(const Cursor& start, Value floor) const {
        const auto best = std::ranges::max_element(start.values());
        Optimum anchor{*best, *best, start.solutions()[best - start.values().begin()]};
        if (const Optimum estimated = anchor.best < floor ? estimate() : anchor; estimated.best >= anchor.best) {
            anchor = estimated;
        }
        if (anchor.best < floor && anchor.best < estimate().upperBound) {
            const Candidates candidates = survey_.candidates(0, anchor.solution, quiet_);
            const std::int64_t budget = climbBudget(candidates) << options_.effort;
            const Value target = std::min(floor, estimate().upperBound);
            climb(
                candidates, Set(anchor.solution), options_.seed + 1, quiet_,
                [&](const Set& x, Value value) { anchor = {value, value, x}; },
                [&](std::int64_t work) { return work < budget && anchor.best < target; });
        }
        if (const Value value = problem_.objective().value(known_.best); anchor.best < std::min(floor, value)) {
            anchor = {value, value, known_.best};
        }
        return anchor;
    }

    Candidates candidatesFor(const Cursor& start, Set seeds) const {
        const std::int64_t wanted = std::int64_t{r_} * survey_.minor.rank;
        for (const Set& x : start.solutions()) {
            seeds.insert(seeds.end(), x.begin(), x.end());
        }
        return survey_.candidates(wanted, std::move(seeds), quiet_);
    }

    Refined improve(const Trace& greedy, const RefineOptions& options, const Control& control,
                    const RefinedCallback& onProgress) const {
        using Clock = std::chrono::steady_clock;
        const Cursor start(greedy);
        std::optional<Candidates> candidates;
        std::optional<RefineSearch> search;
        const auto bestSoFar = [&] { return resultOf(greedy, search ? search->best() : start.solutions()); };
        Clock::time_point due;
        const auto afterVisit = [&](double done) {
            control.report(done);
            if (const Clock::time_point now = Clock::now(); onProgress && now >= due) {
                onProgress(bestSoFar());
                due = now + std::max<Clock::duration>(std::chrono::milliseconds(100), 10 * (Clock::now() - now));
            }
        };
        try {
            afterVisit(0);
            const Value bound = quickDiversityBound(survey_.minor, r_).value;
            const bool perfect = start.ss() == bound && start.worstValue() >= *greedy.floor && !options.distinct;
            if (survey_.minor.rank > 0 && !perfect) {
                const Optimum anchor = anchorFor(start, *greedy.floor);
                candidates.emplace(candidatesFor(start, anchor.solution));
                search.emplace(*candidates, start, anchor.solution, std::min(*greedy.floor, anchor.best), options,
                               quiet_);
                search->run(bound, afterVisit);
            }
        } catch (const Cancelled&) {
            Refined result = bestSoFar();
            result.stopped = true;
            return result;
        }
        return bestSoFar();
    }

    const HeadStart& known_;
    const Problem& problem_;
    int r_;
    RefineOptions options_;
    Control quiet_;
    Survey survey_;
    GreedyRuns runs_;
};

void checkRefineArguments(int r, Value floor, const RefineOptions& options) {
    checkSolutionCount(r);
    if (options.effort < 1 || options.effort > 10) {
        throw Error("The effort must be from 1 to 10, not " + std::to_string(options.effort));
    }
    if (floor < 0) {
        throw Error("The least value of a solution cannot be negative");
    }
}

/// From `low` to `best`, closer together near the top, where the front is steep.
std::vector<Value> frontFloors(Value low, Value best) {
    constexpr int steps = 11;
    std::vector<Value> floors;
    for (int i = steps; i >= 0; --i) {
        const __int128 below = __int128{best - std::min(low, best)} * i * (i + 3) / (steps * (steps + 3));
        floors.push_back(best - std::min(std::max<Value>(static_cast<Value>(below), i), best));
    }
    floors.erase(std::unique(floors.begin(), floors.end()), floors.end());
    return floors;
}

} // namespace

Refined refine(const Problem& problem, int r, Value floor, const RefineOptions& options, const Control& control,
               const std::function<void(const Refined&)>& onProgress) {
    return refineFrom({}, problem, r, floor, options, control, onProgress);
}

Refined refineFrom(const HeadStart& known, const Problem& problem, int r, Value floor, const RefineOptions& options,
                   const Control& control, const std::function<void(const Refined&)>& onProgress) {
    checkRefineArguments(r, floor, options);
    return Refiner(known, problem, r, options, partOf(control, 0, 0.2))
        .reach(floor, partOf(control, 0.2, 1), onProgress);
}

std::vector<SweepPoint> refineFront(const Problem& problem, int r, Value best, const RefineOptions& options,
                                    const Control& control, const PointCallback& onPoint) {
    return refineFrontUpTo({best, best}, problem, r, options, control, onPoint);
}

std::vector<SweepPoint> refineFrontUpTo(const Optimum& best, const Problem& problem, int r,
                                        const RefineOptions& options, const Control& control,
                                        const PointCallback& onPoint) {
    checkRefineArguments(r, best.best, options);
    const HeadStart known{best.solution};
    const Refiner refiner(known, problem, r, options, partOf(control, 0, 0.05));
    const std::vector<Value> floors = frontFloors(refiner.lowestFloor(), best.best);
    const Control searching = partOf(control, 0.05, 1);
    std::vector<SweepPoint> points;
    std::mutex mutex;
    double done = 0;
    parallelFor(static_cast<int>(floors.size()), control, [&](int i) {
        const Refined result = refiner.reach(floors[i], {.stop = control.stop, .threads = control.threads}, {});
        control.throwIfStopped();
        const std::scoped_lock lock(mutex);
        if (result.reachedFloor) {
            points.push_back(pointOf(result.trace));
            if (onPoint) {
                onPoint(points.back());
            }
        }
        searching.report(++done / static_cast<double>(floors.size()));
    });
    std::ranges::sort(points, {}, &SweepPoint::parameter);
    return points;
}

} // namespace divscope
