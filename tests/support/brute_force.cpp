#include "tests/support/brute_force.h"

#include "tests/support/literal.h"

#include <algorithm>
#include <bit>
#include <set>

namespace divscope::testing {
namespace {

/// The most that `left` more of sets[from..] add to ss, or −1. `away` has each set's distance to those chosen so far.
Value mostAdded(const std::vector<Enumerated>& sets, const std::vector<int>& away, std::size_t from, int left,
                bool distinct) {
    Value most = -1;
    std::vector<int> next(left > 1 ? sets.size() : 0);
    for (std::size_t i = from; i < sets.size(); ++i) {
        for (std::size_t j = i; j < next.size(); ++j) {
            next[j] = away[j] + std::popcount(sets[i].bits ^ sets[j].bits);
        }
        const Value rest = left > 1 ? mostAdded(sets, next, distinct ? i + 1 : i, left - 1, distinct) : 0;
        most = rest < 0 ? most : std::max(most, away[i] + rest);
    }
    return most;
}

} // namespace

bool isFeasible(const DefinedProblem& defined, const Set& x) {
    const auto held = [&](Element e) { return holds(x, e); };
    return std::set(x.begin(), x.end()).size() == x.size() && std::ranges::all_of(defined.problem.required(), held) &&
           std::ranges::none_of(defined.problem.forbidden(), held) && defined.isIndependent(x);
}

std::vector<Enumerated> feasibleSets(const DefinedProblem& defined) {
    std::vector<Enumerated> sets;
    for (unsigned bits = 0; bits < 1U << static_cast<unsigned>(defined.problem.size()); ++bits) {
        if (const Set x = setOfBits(bits); isFeasible(defined, x)) {
            sets.push_back({bits, defined.value(x)});
        }
    }
    return sets;
}

Value largestValue(const std::vector<Enumerated>& sets) {
    return std::ranges::max(sets, {}, &Enumerated::value).value;
}

std::optional<Value> largestSs(std::vector<Enumerated> sets, int r, Value floor, bool distinct) {
    std::erase_if(sets, [&](const Enumerated& set) { return set.value < floor; });
    const Value most = mostAdded(sets, std::vector<int>(sets.size()), 0, r, distinct);
    return most < 0 ? std::nullopt : std::optional(most);
}

} // namespace divscope::testing
