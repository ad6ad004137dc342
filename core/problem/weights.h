#pragma once

#include "divscope/objective.h"

namespace divscope {

inline constexpr Value maxScale = 1'000'000'000'000'000'000;

/// A number for a message.
std::string amountText(double amount);
/// Throws Error if one is negative or not finite. `what` starts the message, as "Weights" does.
void checkAmounts(std::span<const double> amounts, std::string_view what, const Control& control);
/// The largest power of ten that keeps `total` within maxTotalValue, and at least 1.
Value finestScale(double total);
/// The least power of ten that makes every amount whole, and at most `finest`.
Value wholeScale(std::span<const double> amounts, Value finest, const Control& control);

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
