#pragma once

#include "divscope/optimum.h"

namespace divscope {

/// The best solution that a short search finds with `site` forbidden, even if the problem requires it, under a true
/// upper bound. It is no worse than any of the `known` solutions with `site` taken out, and the same every time.
Optimum bestWithout(const Problem& problem, Element site, const std::vector<Set>& known, const Control& control = {});

} // namespace divscope
