#include "core/problem/weights.h"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace divscope {
namespace {

std::string weightText(double weight) {
    std::ostringstream text;
    text << weight;
    return text.str();
}

bool isWholeAt(double weight, Value scale) {
    const auto factor = static_cast<double>(scale);
    return std::round(weight * factor) / factor == weight;
}

} // namespace

ScaledWeights scaleWeights(std::span<const double> weights, const Control& control,
                           std::optional<int> copiesOfLargest) {
    double sum = 0;
    double largest = 0;
    for (const double weight : weights) {
        control.throwIfStopped();
        if (!std::isfinite(weight) || weight < 0) {
            throw Error("Weights must be finite and not negative, but one is " + weightText(weight) + ".");
        }
        sum += weight;
        largest = std::max(largest, weight);
    }
    const double total = copiesOfLargest ? largest * *copiesOfLargest : sum;
    const auto fits = [&](Value scale) { return total * static_cast<double>(scale) <= maxTotalValue; };
    if (!fits(1)) {
        throw Error("The weights add up to " + weightText(total) + ", and the limit is " + weightText(maxTotalValue) +
                    ". Use a larger unit.");
    }
    ScaledWeights scaled;
    for (const double weight : weights) {
        control.throwIfStopped();
        while (!isWholeAt(weight, scaled.scale) && scaled.scale < maxScale && fits(scaled.scale * 10)) {
            scaled.scale *= 10;
        }
    }
    const auto whole = [&](double weight) { return std::llround(weight * static_cast<double>(scaled.scale)); };
    if (largest > 0 && whole(largest) == 0) {
        throw Error("The largest weight, " + weightText(largest) + ", is too small to count. Use a smaller unit.");
    }
    scaled.values.reserve(weights.size());
    for (const double weight : weights) {
        control.throwIfStopped();
        scaled.values.push_back(whole(weight));
    }
    return scaled;
}

} // namespace divscope
