#pragma once

#include "divscope/constraint.h"

namespace divscope {

/// The matroids that make up a constraint, in the order given: itself, unless it is an intersection.
std::vector<const Constraint*> matroidsOf(const Constraint& constraint);

} // namespace divscope
