#include "core/bounds/majorant.h"

#include "core/theory/marginals.h"

namespace divscope {

Set OptimumBound::hopeless(Value floor) const {
    Set elements;
    for (Element e = 0; e < std::ssize(with); ++e) {
        if (with[e] < floor || with[e] < 0) {
            elements.push_back(e);
        }
    }
    return elements;
}

OptimumBound boundOptimum(const Problem& problem, const Set& known, std::int64_t /*work*/, const Control& control) {
    const Minor minor(problem, control);
    const Value value = std::min(Marginals(minor, problem.required(), control).optimumBound(minor, control),
                                 Marginals(minor, known, control).optimumBound(minor, control));
    OptimumBound bound{value, std::vector<Value>(problem.size(), -1), std::vector<Value>(problem.size(), value)};
    for (const Element e : minor.elements) {
        bound.with[e] = value;
    }
    for (const Element e : problem.required()) {
        std::swap(bound.with[e], bound.without[e]);
    }
    return bound;
}

} // namespace divscope
