#pragma once

#include "divscope/algorithms.h"

namespace DIVSCOPE_PUBLIC divscope {

struct RefineOptions {
    int effort = 3; ///< 1 to 10. Each step up roughly doubles the work.
    std::uint64_t seed = 1;
    bool distinct = false; ///< No two solutions may be equal.
    int minDistance = 0;   ///< Every two solutions must differ in at least this many elements.
    bool operator==(const RefineOptions&) const = default;
};

struct Refined {
    Trace trace;               ///< A greedy run, then the swaps that were kept.
    bool reachedFloor = false; ///< Every solution has f ≥ floor.
    bool distinct = false;     ///< No two solutions are equal.
    bool stopped = false;      ///< Stopped early, with the best so far.
};

/// This library's own algorithm, not the paper's: the most diverse r solutions with f ≥ floor that a swap search
/// finds, never worse than the best greedy run that meets the floor. `onProgress` gets the best so far now and then.
/// A stop returns the best so far, or throws Cancelled while there is none.
Refined refine(const Problem& problem, int r, Value floor, const RefineOptions& options = {},
               const Control& control = {}, const std::function<void(const Refined&)>& onProgress = {});

/// refine() at about a dozen floors up to `best`. Each point is what refine() gives for that floor and these options.
/// Floors that were not reached are left out.
std::vector<SweepPoint> refineFront(const Problem& problem, int r, Value best, const RefineOptions& options = {},
                                    const Control& control = {}, const PointCallback& onPoint = {});

} // namespace DIVSCOPE_PUBLIC divscope
