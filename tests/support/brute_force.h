#pragma once

#include "tests/support/random_instances.h"

// Exact answers by enumeration, from the plain definitions of a problem of at most about 16 elements.
namespace divscope::testing {

struct Enumerated {
    unsigned bits = 0;
    Value value = 0;
};

/// Independent, with every required element, no forbidden one and none twice.
bool isFeasible(const DefinedProblem& defined, const Set& x);
std::vector<Enumerated> feasibleSets(const DefinedProblem& defined);
Value largestValue(const std::vector<Enumerated>& sets);

/// The largest ss of r of the sets that are worth at least `floor`. Empty if there are too few of them.
std::optional<Value> largestSs(std::vector<Enumerated> sets, int r, Value floor = 0, bool distinct = false);

} // namespace divscope::testing
