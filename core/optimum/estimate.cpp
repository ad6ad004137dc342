#include "core/optimum/estimate.h"

#include "core/problem/problem_data.h"
#include "core/search/climb.h"

namespace divscope {

namespace {

struct KeptEstimate {
    Optimum optimum;
};

} // namespace

bool hasEstimate(const Problem& problem) {
    return problem.data().memo.find<KeptEstimate>() != nullptr;
}

Optimum estimateOptimum(const Problem& problem, const Control& control) {
    control.throwIfStopped();
    const auto search = [&] { return KeptEstimate{estimateFrom(Survey(problem, control), control)}; };
    return problem.data().memo.get<KeptEstimate>(search)->optimum;
}

} // namespace divscope
