#pragma once

#include "core/bounds/incumbent.h"
#include "core/theory/minor.h"

// Exact methods. They improve the incumbent and its bound until it is proven or `goOn`, asked often, says no.
namespace divscope {

/// Runs the methods that suit the problem, one after another. It returns early if they have nothing more to give.
void proveOptimum(const Problem& problem, Incumbent& incumbent, const Control& control,
                  const std::function<bool()>& goOn);

/// Whether the problem has a linear model, small enough for GLPK to get anywhere and to be stopped promptly.
bool suitsGlpk(const Problem& problem);
/// The LP bound, then branch and bound.
void proveWithGlpk(const Problem& problem, Incumbent& incumbent, const Control& control,
                   const std::function<bool()>& goOn);

/// Whether the problem is small, or of a low rank and not too large to sort between two looks at `goOn`.
bool suitsGains(const Minor& minor);
/// Branch and bound on marginal gains. It serves any objective and constraint.
void proveByGains(const Minor& minor, Incumbent& incumbent, const std::function<bool()>& goOn);

} // namespace divscope
