#pragma once

#include "divscope/optimum.h"
#include "divscope/trace.h"

namespace DIVSCOPE_PUBLIC divscope {

/// The largest ss of c subsets, of at most b elements each, of a elements.
Value g(std::int64_t a, std::int64_t b, std::int64_t c);

struct DiversityBound {
    Value value = 0;
    std::string name{}; ///< Such as "g(450, 10, 20)", "Σ g over blocks" or "closure bound".
};

/// The tightest upper bound on ss at hand: `ss_bound`.
DiversityBound diversityBound(const Problem& problem, int r, const Control& control = {});

/// One promise of the paper, beside what a run reached.
struct Guarantee {
    enum class Relation : std::uint8_t { AtLeast, Exactly, AtMost };
    enum class Unit : std::uint8_t { ShareOfOptimum, ObjectiveValue, Diversity };

    std::string id;      ///< Stable, such as "common-uniform-quality".
    std::string title;   ///< A few words, such as "Worst f, as a share of the optimum".
    std::string formula; ///< Such as "1 − e^(−b/K)".
    Relation relation = Relation::AtLeast;
    Unit unit = Unit::Diversity;
    double promised = 0; ///< An objective value is in the user's units, not scaled.
    double reached = 0;  ///< A share is of the optimum's upper bound, so it never flatters.
    std::string note{};  ///< The condition under which it applies, or a caveat.

    /// Not negative when the promise is seen to be kept.
    double margin() const { return relation == Relation::AtMost ? promised - reached : reached - promised; }
};

/// Every guarantee that applies to a finished run, and no other. `reference` is the multiset Y of the bounds that
/// need one; it is ignored unless all its sets are feasible. `bound` is diversityBound() of the problem, which is
/// too slow to work out for every run; without it, closures are left out of the upper bound on ss.
std::vector<Guarantee> guarantees(const Problem& problem, const Trace& trace, const Optimum& optimum,
                                  const std::vector<Set>& reference = {},
                                  const std::optional<DiversityBound>& bound = {});

} // namespace DIVSCOPE_PUBLIC divscope
