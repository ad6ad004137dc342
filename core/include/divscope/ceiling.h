#pragma once

#include "divscope/problem.h"

namespace DIVSCOPE_PUBLIC divscope {

/// A proven upper bound on the ss of r solutions that all have f ≥ floor, never above diversityBound(). Empty if it is
/// proven that no solution reaches the floor.
///
/// `effort` is 1 to 10. Each step up doubles the work, and never gives a higher ceiling. `known` may hold solutions
/// that reach the floor, such as refine()'s: they guide the work, and end it once their own ss is proven the largest.
/// A stop returns the ceiling so far, or throws Cancelled while there is none.
std::optional<Value> diversityCeiling(const Problem& problem, int r, Value floor, int effort = 3,
                                      const Control& control = {}, const std::vector<Set>& known = {});

/// No r solutions that all have f ≥ floor have a larger ss.
struct CeilingPoint {
    Value floor = 0;
    Value ss = 0;
    bool operator==(const CeilingPoint&) const = default;
};

using CeilingCallback = std::function<void(const std::vector<CeilingPoint>&)>;

/// Ceilings by rising floor, from where quality starts to cost diversity up to `best`, a value that some solution
/// has. `onTighter` gets the whole curve whenever it has come down. Effort and a stop are as for diversityCeiling(),
/// which may prove less diversity at any one floor, as it gives that floor all the work.
std::vector<CeilingPoint> ceilingCurve(const Problem& problem, int r, Value best, int effort = 3,
                                       const Control& control = {}, const CeilingCallback& onTighter = {});

} // namespace DIVSCOPE_PUBLIC divscope
