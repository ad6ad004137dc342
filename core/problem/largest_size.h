#pragma once

#include "divscope/constraint.h"

namespace divscope {

struct LargestSize {
    int size = 0;
    bool exact = true; ///< Otherwise an upper bound.
};

/// The size of the largest independent set made of all of `required` and some of `optional`.
LargestSize largestSize(const Constraint& constraint, const Set& required, Set optional, const Control& control);

} // namespace divscope
