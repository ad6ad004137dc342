#pragma once

#include "divscope/io.h"

#include <limits>

namespace DIVSCOPE_PUBLIC divscope {

/// The most pairs of a site and a target that may be in reach.
inline constexpr std::int64_t maxPairs = 50'000'000;

/// Which targets each site reaches: what setCoverage() and nearestSite() are made from.
struct Pairs {
    SetSystem sets{};
    std::vector<double> distances{}; ///< One for each of `sets.items`.
};

/// The pairs that are at most `limit` apart. The distance is the listed one; or else the shortest path, where an edge
/// with no length counts 1; or else the straight line between points, which for longitude and latitude is the great
/// circle in kilometres. Throws Error if the dataset has no distances, or if more than maxPairs are in reach.
Pairs pairsWithin(const Dataset& dataset, double limit = std::numeric_limits<double>::infinity(),
                  const Control& control = {});

} // namespace DIVSCOPE_PUBLIC divscope
