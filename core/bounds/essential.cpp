#include "core/bounds/essential.h"

#include "core/bounds/majorant.h"

namespace divscope {

Set essentialElements(const Problem& problem, Value floor, const std::vector<Set>& solutions, int effort,
                      const Control& control) {
    const OptimumBound bound = boundOptimum(problem, solutions.empty() ? problem.required() : solutions.front(),
                                            majorantWorkPerSecond / 8 << effort, control);
    Set essential;
    for (Element e = 0; e < problem.size(); ++e) {
        if (bound.without[e] < std::max<Value>(floor, 0)) {
            essential.push_back(e);
        }
    }
    return essential;
}

} // namespace divscope
