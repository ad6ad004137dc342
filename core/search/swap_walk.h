#pragma once

#include "core/random.h"
#include "core/search/swap_room.h"
#include "core/search/swap_values.h"

namespace divscope {

/// A tabu search over independent sets, by swaps, additions and removals of one candidate. Each move is the one that
/// is best for  weight·min(f, floor) − Σ price,  among those that do not undo a recent move.
class SwapWalk {
public:
    SwapWalk(const Candidates& candidates, Random& random, const Control& control);

    /// Of a large set only a part may move, drawn with a preference for high prices. `prices` must outlive the walk.
    void start(Picks picks, const std::vector<float>& prices);
    /// Throws Cancelled on a stop. Stands still if every move is tabu.
    void move(float weight, Value floor);

    Value value() const { return values_->value(); }
    double price() const { return price_; }
    Picks picks() const;
    /// fingerprintOf(picks()).
    std::uint64_t fingerprint() const { return fingerprint_; }
    std::int64_t work() const { return work_ + values_->work + room_.work; }
    /// How many members may move.
    int slots() const { return static_cast<int>(inSlot_.size()); }

private:
    struct Move {
        float score;
        int slot = noSlot;
        int in = noCandidate;
    };

    void improve(Move& best, int slot, float weight, float deficit);
    void enter(int candidate, int slot);
    void leave(int slot);
    void offer(int candidate);

    const Candidates& candidates_;
    Random& random_;
    const Control& control_;
    std::vector<int> inSlot_;
    std::unique_ptr<SwapValues> values_;
    SwapRoom room_;
    const std::vector<float>* prices_ = nullptr;
    Picks fixed_;
    /// The price, with a little noise to break ties. Infinite for members and for those that are tabu.
    std::vector<float> entryPrice_;
    std::vector<std::pair<int, std::int64_t>> barredUntil_;
    std::vector<std::int64_t> keptUntil_;
    std::int64_t time_ = 0;
    double price_ = 0;
    std::uint64_t fingerprint_ = 0;
    std::int64_t work_ = 0;
};

/// Equal for equal sets, in any order, and all but surely different otherwise.
std::uint64_t fingerprintOf(const Picks& picks);

} // namespace divscope
