#include "ui/control/run.h"

#include "core/solve/solve.h"
#include "core/theory/curves.h"
#include "core/trace/spread.h"

#include <algorithm>
#include <numeric>
#include <unordered_set>

namespace divscope::ui {

bool Run::sameElements(const Run& other) const {
    const ProblemSettings& a = settings.problem;
    const ProblemSettings& b = other.settings.problem;
    return a.onEdges() == b.onEdges() && (!a.onEdges() || a.complement == b.complement);
}

/// A counting sort, which a million elements need.
static void sortByDegree(Basis& basis) {
    const int n = basis.instance->problem().size();
    std::vector<int> place(n);
    int largest = 0;
    for (Element e = 0; e < n; ++e) {
        place[e] = basis.instance->degree(e);
        largest = std::max(largest, place[e]);
    }
    std::vector<int> next(largest + 1);
    for (const int degree : place) {
        ++next[degree];
    }
    std::exclusive_scan(next.begin(), next.end(), next.begin(), 0);
    std::vector<Element> order(n);
    for (Element e = 0; e < n; ++e) {
        place[e] = next[place[e]]++;
        order[place[e]] = e;
    }
    basis.byDegree = std::make_shared<const std::vector<Element>>(std::move(order));
    basis.degreePlace = std::make_shared<const std::vector<int>>(std::move(place));
}

std::shared_ptr<const Basis> makeBasis(const std::shared_ptr<const Dataset>& dataset, const Settings& settings,
                                       const RunPtr& previous, const Control& control) {
    checkSolutionCount(settings.r);
    const bool sameDataset = previous && previous->instance().dataset() == dataset;
    const bool sameProblem = sameDataset && previous->settings.problem == settings.problem;
    if (sameProblem && previous->basis->r == settings.r) {
        return previous->basis;
    }
    Basis basis = sameProblem ? *previous->basis : Basis{};
    if (!sameProblem) {
        basis.instance = std::make_shared<const Instance>(dataset, settings.problem, control,
                                                          sameDataset ? &previous->instance() : nullptr);
        sortByDegree(basis);
    }
    basis.r = settings.r;
    basis.bound = diversityBound(basis.instance->problem(), settings.r, control);
    basis.advisedLimit = advisedLimit(basis.instance->problem(), settings.r);
    return std::make_shared<const Basis>(std::move(basis));
}

static RunPtr describeRun(const std::shared_ptr<const Basis>& basis, const Settings& settings, Refined result,
                          std::optional<Value> reference, bool finished = true) {
    auto run = std::make_shared<Run>();
    run->settings = settings;
    run->basis = basis;
    run->reference = reference;
    if (settings.algorithm == Algorithm::Refine && finished) {
        run->shortfall = shortfall(*basis->instance, settings, result);
    }
    run->trace = std::move(result.trace);
    run->history = historyOf(run->trace);

    const Cursor end(run->trace);
    std::unordered_set<Element> seen;
    for (const Step& step : run->trace.steps) {
        if (step.added == noElement || !seen.insert(step.added).second) {
            continue;
        }
        run->used.push_back(step.added);
        run->finalCounts.push_back(end.counts()[step.added]);
        if (step.solution == allSolutions) {
            run->shared.push_back(step.added);
        }
    }
    std::ranges::sort(run->shared);
    run->bestValue = std::ranges::max(end.values());
    return run;
}

RunPtr computeRun(const std::shared_ptr<const Basis>& basis, const Settings& settings, const RunPtr& previous,
                  const Control& control, const std::function<void(RunPtr)>& onProgress) {
    const Instance& instance = *basis->instance;
    std::optional<Value> reference;
    if (previous && previous->basis->instance == basis->instance &&
        previous->settings.knownOptimum == settings.knownOptimum) {
        reference = previous->reference;
    }
    // Handing the reference in as the known optimum saves searching for it at every move of the slider.
    Settings resolved = settings;
    if (settings.algorithm == Algorithm::Refine && !settings.minValue) {
        reference = reference ? *reference : referenceValue(instance, settings, control);
        if (*reference > 0 && !settings.knownOptimum) {
            resolved.knownOptimum = instance.toUnits(*reference);
        }
    }
    const auto report = [&](const Refined& sofar) {
        if (onProgress) {
            onProgress(describeRun(basis, settings, sofar, reference, false));
        }
    };
    return describeRun(basis, settings, solve(instance, resolved, control, report), reference);
}

RunPtr restoreRun(const std::shared_ptr<const Basis>& basis, const Settings& settings, const Trace& trace) {
    const Cursor end(trace);
    return describeRun(basis, settings,
                       {.trace = trace,
                        .reachedFloor = end.worstValue() >= trace.floor.value_or(0),
                        .distinct = spreadOf(end.solutions()).distinct == trace.r},
                       std::nullopt);
}

} // namespace divscope::ui
