#pragma once

#include "divscope/objective.h"

namespace divscope {

inline constexpr Value maxScale = 1'000'000'000'000'000'000;

struct ScaledWeights {
    std::vector<Value> values{};
    Value scale = 1;
};

/// Multiplies by the least power of ten that makes every weight whole. Where f would then pass maxTotalValue, the
/// last decimals are rounded off. f is at most the sum of the weights or, if given, `copiesOfLargest` × the largest.
/// Throws Error for weights that are negative, not finite, too large or too small.
ScaledWeights scaleWeights(std::span<const double> weights, const Control& control,
                           std::optional<int> copiesOfLargest = {});

} // namespace divscope
