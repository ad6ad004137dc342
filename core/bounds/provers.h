#pragma once

#include "core/bounds/caps.h"
#include "core/bounds/incumbent.h"

namespace divscope {

/// Improves the incumbent and its bound until it is proven or `goOn`, asked often, says no: first the majorant, then
/// branch and bound. It returns early if the problem is too large to branch on. A stop throws Cancelled.
void proveOptimum(const Problem& problem, Incumbent& incumbent, const Control& control,
                  const std::function<bool()>& goOn);

// Older names for the same.
inline bool suitsGlpk(const Problem& problem) {
    return hasServiceTable(problem.objective()) && hasLinearConstraint(problem) && problem.size() <= 20'000;
}
inline bool suitsGains(const Minor& /*minor*/) {
    return true;
}
inline constexpr auto proveWithGlpk = proveOptimum;
inline void proveByGains(const Minor& minor, Incumbent& incumbent, const std::function<bool()>& goOn) {
    proveOptimum(minor.problem, incumbent, {}, goOn);
}

} // namespace divscope
