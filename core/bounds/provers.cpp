#include "core/bounds/provers.h"

#include "core/bounds/glpk_prover.h"

namespace divscope {

namespace {

/// Returns whether it has met every set that is better than the best.
bool exploreBetterSets(const Minor& minor, const Set& start, const Quest& quest, Work& work) {
    constexpr int rounds = 100;
    constexpr std::int64_t briefly = 1'500'000'000;
    std::optional<Subproblem> root = tightened(Subproblem(minor, start, work), quest, rounds, work);
    bool complete = false;
    // Where the majorant rules out most elements, this ends before GLPK has solved one linear program.
    if (root && suitsBranching(*root)) {
        work.attemptPart(briefly, [&] {
            explore(root->copy(), quest, work);
            complete = true;
        });
    }
    if (!root || complete) {
        return true;
    }
    // A better solution may have turned up by now, which rules out more.
    root = tightened(std::move(*root), quest, rounds, work);
    if (!root || (suitsGlpk(*root) && exploreWithGlpk(root->copy(), quest, work))) {
        return true;
    }
    if (!suitsBranching(*root)) {
        return false;
    }
    explore(std::move(*root), quest, work);
    return true;
}

} // namespace

void proveOptimum(const Problem& problem, Incumbent& incumbent, const Control& control,
                  const std::function<bool()>& goOn) {
    const Minor minor(problem, control);
    Work work(Work::unlimited, control, [&] { return !incumbent.proven() && goOn(); });
    work.attempt([&] {
        if (exploreBetterSets(minor, incumbent.get().solution, questToBeat(incumbent), work)) {
            incumbent.offerBound(incumbent.best());
        }
    });
}

} // namespace divscope
