#include "divscope/ceiling.h"

#include "core/bounds/majorant.h"
#include "divscope/theory.h"

namespace divscope {

std::optional<Value> diversityCeiling(const Problem& problem, int r, Value floor, int /*effort*/,
                                      const Control& control, const std::vector<Set>& /*known*/) {
    const Value ss = diversityBound(problem, r, control).value;
    return boundOptimum(problem, problem.required(), 0, control).value < floor ? std::nullopt : std::optional(ss);
}

std::vector<CeilingPoint> ceilingCurve(const Problem& problem, int r, Value best, int /*effort*/,
                                       const Control& control, const CeilingCallback& onTighter) {
    const std::vector<CeilingPoint> curve{{best, diversityBound(problem, r, control).value}};
    if (onTighter) {
        onTighter(curve);
    }
    return curve;
}

} // namespace divscope
