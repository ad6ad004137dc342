#pragma once

#include "core/search/candidates.h"
#include "divscope/optimum.h"

namespace divscope {

/// What every search starts from: the classical greedy's solution, and the gains before and after it.
struct Survey {
    Survey(const Problem& problem, const Control& control);

    Minor minor;
    Set greedy;
    Marginals atStart;
    Marginals atGreedy;

    /// The greedy's elements, `seeds`, and about twice `wanted` more.
    Candidates candidates(std::int64_t wanted, Set seeds, const Control& control) const;
};

/// The work of a short search: less on a small problem.
std::int64_t climbBudget(const Candidates& candidates);

/// The greedy's solution under the bound from marginal gains, with no search.
Optimum greedyEstimate(const Survey& survey, const Control& control);

/// estimateOptimum().
Optimum estimateFrom(const Survey& survey, const Control& control);

/// Tabu search for the largest f, from `start`, with restarts. `onImproved` gets each better set, and `goOn` is asked
/// before every move, with the work done so far. A stop throws Cancelled.
void climb(const Candidates& candidates, const Set& start, std::uint64_t seed, const Control& control,
           const std::function<void(const Set&, Value)>& onImproved, const std::function<bool(std::int64_t)>& goOn);

} // namespace divscope
