#include "core/instance/instance.h"
#include "core/store/workspace_format.h"

#include <algorithm>

namespace divscope {

static void requireOfStep(bool holds, std::ptrdiff_t index) {
    if (!holds) {
        throw Error("Step " + std::to_string(index + 1) + " cannot have been taken.");
    }
}

/// Replays the swaps of one solution, given by their indices.
static void checkSwaps(const Problem& problem, Set held, const Trace& trace, const std::vector<int>& swaps,
                       const Control& control) {
    const std::unique_ptr<Objective::State> value = problem.objective().start();
    const std::unique_ptr<Constraint::State> room = problem.constraint().start();
    for (const Element element : held) {
        value->add(element);
        room->add(element);
    }
    const auto holds = [](const Set& set, Element element) { return std::ranges::find(set, element) != set.end(); };
    for (const int index : swaps) {
        control.throwIfStopped();
        const Step& step = trace.steps[index];
        const Value before = value->value();
        requireOfStep(step.added != step.removed, index);
        if (step.removed != noElement) {
            requireOfStep(std::erase(held, step.removed) == 1 && !holds(problem.required(), step.removed), index);
            value->remove(step.removed);
            room->remove(step.removed);
        }
        if (step.added != noElement) {
            requireOfStep(step.added >= 0 && step.added < problem.size() && !holds(held, step.added) &&
                              !holds(problem.forbidden(), step.added) && room->canAdd(step.added),
                          index);
            held.push_back(step.added);
            value->add(step.added);
            room->add(step.added);
        }
        requireOfStep(value->value() - before == step.gain, index);
    }
}

/// The explanations take it for granted that every greedy step had the smallest key, so the greedy run is repeated.
static void checkRun(const Problem& problem, const Trace& trace, const Control& control) {
    const Trace greedy = trace.greedy == Algorithm::Common
                             ? commonElements(problem, trace.r, trace.parameter, control)
                             : representationLimit(problem, trace.r, trace.parameter, control);
    const auto differs = std::ranges::mismatch(greedy.steps, trace.steps).in1;
    requireOfStep(differs == greedy.steps.end(), differs - greedy.steps.begin());

    std::vector<std::vector<int>> swaps(trace.r);
    for (int index = greedy.length(); index < trace.length(); ++index) {
        const Step& step = trace.steps[index];
        requireOfStep(trace.floor && step.phase == Phase::Refine && step.solution >= 0 && step.solution < trace.r,
                      index);
        swaps[step.solution].push_back(index);
    }
    const Cursor start(greedy);
    for (int solution = 0; solution < trace.r; ++solution) {
        if (!swaps[solution].empty()) {
            checkSwaps(problem, start.solutions()[solution], trace, swaps[solution], control);
        }
    }
}

void checkRuns(const Workspace& workspace, const Control& control) {
    const Control quiet{.stop = control.stop, .threads = control.threads};
    std::vector<PinnedRun> runs = workspace.pinned;
    if (workspace.trace) {
        runs.push_back({workspace.settings, workspace.trace});
    }
    std::unique_ptr<Instance> instance;
    for (const auto& [settings, trace] : runs) {
        if (trace->algorithm() != settings.algorithm) {
            throw Error("It was made by another algorithm than its settings name.");
        }
        instance = std::make_unique<Instance>(workspace.dataset, settings.problem, quiet, instance.get());
        checkRun(instance->problem(), *trace, quiet);
    }
}

} // namespace divscope
