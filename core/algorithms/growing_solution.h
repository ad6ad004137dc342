#pragma once

#include "core/algorithms/ranking.h"
#include "core/kernels.h"
#include "core/problem/gain_order.h"
#include "divscope/problem.h"

namespace divscope {

struct OracleCalls {
    std::int64_t value = 0;
    std::int64_t independence = 0;
};

/// What the solutions of one run have in common.
struct Tally {
    Tally(int elements, int countLimit, bool countComesFirst, const Control& steering)
        : room(paddedToBlocks(elements), static_cast<std::int16_t>(countLimit - 1)), limit(countLimit),
          countFirst(countComesFirst), control(steering) {}

    int count(Element e) const { return limit - 1 - room[e]; }

    /// limit − 1 − n_v. Like a gain, it is better when larger, and bars the element when negative.
    std::vector<std::int16_t> room;
    int limit;
    bool countFirst; ///< Whether n_u comes before the gain in the key.
    const Control& control;
    OracleCalls calls{};
};

/// A solution that only grows, and knows which element it would take next. It must not outlive its problem.
class GrowingSolution {
public:
    virtual ~GrowingSolution() = default;
    /// A copy, with the same last best(). The two may come to share what they know.
    virtual std::unique_ptr<GrowingSolution> branch(const Tally& tally) = 0;
    virtual int size() const = 0;
    virtual Value value() const = 0;
    /// |κ(z)|
    virtual int choices(Tally& tally) = 0;
    /// The allowed element with the smallest key, if there is one.
    virtual std::optional<Offer> best(Tally& tally) = 0;
    /// The one after the element that best() last gave.
    virtual std::optional<Offer> secondBest(Tally& tally) = 0;
    /// Takes the element that best() last gave.
    virtual void takeBest(Tally& tally) = 0;
};

// Both start as the required elements.

/// For any problem: evaluates a gain only when its last known value could still win.
std::unique_ptr<GrowingSolution> lazySolution(const Problem& problem, Tally& tally);
/// For dense unweighted coverage under partition matroids, and null otherwise: keeps every gain up to date.
std::unique_ptr<GrowingSolution> denseSolution(const Problem& problem, Tally& tally);

} // namespace divscope
