#pragma once

#include "core/theory/minor.h"
#include "divscope/theory.h"

namespace divscope {

/// diversityBound() without the search for closures.
DiversityBound quickDiversityBound(const Minor& minor, int r);

} // namespace divscope
