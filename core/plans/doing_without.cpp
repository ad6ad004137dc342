#include "core/plans/doing_without.h"

#include "core/problem/problem_data.h"

#include <algorithm>

namespace divscope {

Optimum bestWithout(const Problem& problem, Element site, const std::vector<Set>& known, const Control& control) {
    const auto without = [site](Set members) {
        std::erase(members, site);
        return members;
    };
    Set forbidden = without(problem.forbidden());
    forbidden.push_back(site);
    const auto bestHolding = [&](const Set& members) {
        const Problem::Data& parts = problem.data();
        return estimateOptimum(Problem(parts.objective, parts.constraint, without(members), forbidden, control),
                               control);
    };
    Optimum found = bestHolding(problem.required());
    // A fresh search can fall short of a solution that took long to find, which would overstate the site's worth.
    for (auto members = known.begin(); members != known.end() && !found.proven(); ++members) {
        if (Optimum mended = bestHolding(*members); mended.best > found.best) {
            found = {mended.best, found.upperBound, std::move(mended.solution)};
        }
    }
    return found;
}

} // namespace divscope
