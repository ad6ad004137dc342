#pragma once

#include "core/theory/minor.h"
#include "divscope/theory.h"

namespace divscope {

/// Throws Error unless r is a number of solutions that the algorithms take.
void checkSolutionCount(int r);

/// diversityBound() without the search for closures.
DiversityBound quickDiversityBound(const Minor& minor, int r);

} // namespace divscope
