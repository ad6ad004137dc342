#include "core/search/climb.h"

#include "core/problem/coverage.h"
#include "core/search/swap_walk.h"
#include "divscope/algorithms.h"

#include <algorithm>
#include <array>
#include <limits>

namespace divscope {

namespace {

/// The least of the bounds from marginal gains along the greedy's way, at as many points as are cheap.
Value submodularBound(const Survey& survey, const Control& control) {
    const Minor& minor = survey.minor;
    const Problem& problem = minor.problem;
    Value bound = std::min(survey.atStart.optimumBound(minor, control), survey.atGreedy.optimumBound(minor, control));
    const auto* coverage = dynamic_cast<const Coverage*>(&problem.objective());
    const std::int64_t n = problem.size();
    const std::int64_t passWork = coverage != nullptr ? std::ssize(coverage->sets().items) + 40 * n : n * n;
    const std::int64_t first = std::ssize(problem.required());
    const std::int64_t picks = std::ssize(survey.greedy) - first;
    const std::int64_t parts = std::min(picks, 10'000'000 / (passWork * (minor.partition() ? 1 : 20) + 1));
    for (std::int64_t part = 1; part < parts && bound > survey.atGreedy.value; ++part) {
        const Set prefix(survey.greedy.begin(), survey.greedy.begin() + first + picks * part / parts);
        bound = std::min(bound, Marginals(minor, prefix, control).optimumBound(minor, control));
    }
    // No set is worth more than all the elements together. Adding one that gains nothing changes nothing.
    const auto all = stateAt(problem.objective(), survey.greedy, control);
    for (const Element e : minor.elements) {
        control.throwIfStopped();
        if (all->value() < bound && survey.atGreedy.gains[e] > 0) {
            all->add(e);
        }
    }
    return std::min(bound, all->value());
}

/// Whether it is facility location in which an element typically serves most clients, as it does by distance.
bool servesEveryone(const Minor& minor) {
    const auto* facility = dynamic_cast<const Facility*>(&minor.problem.objective());
    const auto servesMost = [&](int i) {
        return 2 * std::ssize(facility->servicesOf(minor.elements[i])) > facility->size();
    };
    return facility != nullptr && minor.size() > 0 &&
           std::ranges::all_of(std::array{0, minor.size() / 2, minor.size() - 1}, servesMost);
}

} // namespace

Survey::Survey(const Problem& problem, const Control& control)
    : minor(problem, control), greedy(classicalGreedy(problem, minor.rank, control)),
      atStart(minor, problem.required(), control), atGreedy(minor, greedy, control) {}

Candidates Survey::candidates(std::int64_t wanted, Set seeds, const Control& control) const {
    seeds.insert(seeds.end(), greedy.begin(), greedy.end());
    wanted = std::max<std::int64_t>({wanted, 8 * std::int64_t{minor.rank}, 400});
    if (!servesEveryone(minor)) {
        return {minor, atStart, {&atStart, &atGreedy}, seeds, wanted, control};
    }
    // The largest gains lie in a few spots, and good places everywhere. Equal gains give an even sample.
    Marginals even = atStart;
    std::ranges::fill(even.gains, 0);
    const std::int64_t fitting = std::max(LocalFacility::mostServices / 2 / minor.problem.size(), 2 * minor.rank);
    return {minor, atStart, {&even}, seeds, std::min(2 * wanted, fitting), control};
}

std::int64_t climbBudget(const Candidates& candidates) {
    const std::int64_t swaps = std::min<std::int64_t>(std::int64_t{candidates.size()} * candidates.minor.rank, 4'500);
    return 3 * swaps * (swaps + 1'000) + 20'000;
}

Optimum greedyEstimate(const Survey& survey, const Control& control) {
    return {survey.atGreedy.value, submodularBound(survey, control), survey.greedy};
}

Optimum estimateFrom(const Survey& survey, const Control& control) {
    Optimum optimum = greedyEstimate(survey, control);
    if (!optimum.proven()) {
        const Candidates candidates = survey.candidates(0, {}, control);
        const std::int64_t budget = climbBudget(candidates);
        climb(
            candidates, survey.greedy, 1, control,
            [&](const Set& x, Value value) { optimum = {value, optimum.upperBound, x}; },
            [&](std::int64_t work) { return work < budget && !optimum.proven(); });
    }
    return optimum;
}

void climb(const Candidates& candidates, const Set& start, std::uint64_t seed, const Control& control,
           const std::function<void(const Set&, Value)>& onImproved, const std::function<bool(std::int64_t)>& goOn) {
    Random random(seed);
    SwapWalk walk(candidates, random, control);
    // A price just under the noise makes adding better than not, and f decides all else.
    const std::vector<float> prices(candidates.size(), -0.5F);
    Picks best = candidates.picksOf(start);
    walk.start(best, prices);
    Value bestValue = walk.value();
    // Where only a part of the set moves, the part has to change often.
    const int patience = candidates.minor.rank > walk.slots() ? walk.slots() : 100 * walk.slots();
    for (int stalled = 0; goOn(walk.work()); ++stalled) {
        if (stalled > patience) {
            Picks kept = best;
            for (int dropped = random.between(0, candidates.minor.rank > walk.slots() ? 2 : walk.slots());
                 dropped > 0 && !kept.empty(); --dropped) {
                kept.erase(kept.begin() + random.below(static_cast<int>(kept.size())));
            }
            walk.start(kept, prices);
            stalled = 0;
        }
        walk.move(1, std::numeric_limits<Value>::max());
        if (walk.value() >= bestValue) {
            best = walk.picks();
        }
        if (walk.value() > bestValue) {
            bestValue = walk.value();
            stalled = 0;
            onImproved(candidates.setOf(best), bestValue);
        }
    }
}

} // namespace divscope
