#pragma once

#include "core/algorithms/greedy_prefix.h"
#include "core/setting_error.h"

namespace divscope {

/// The r solutions of a run after the shared picks, and the search for the allowed pair with the smallest key.
///
/// Equal solutions form a group that is searched once, for its smallest solution number. A heap holds each group's
/// best pair. Counts only rise, so an old key is a lower bound, and only the top needs to be brought up to date.
class Diversifier {
public:
    /// r copies of the prefix.
    Diversifier(GreedyPrefix& start, int r, const Ranking& ranking, const Control& control);

    /// Empty when no pair is allowed.
    std::optional<Pair> smallestPair();
    /// Adds the pair that smallestPair() just gave.
    Step add(const Pair& pair);
    /// The first rule that tells the pair that smallestPair() just gave from all others.
    Rule decidingRule();

    const std::vector<Value>& values() const { return values_; }
    Value ss() const { return ss_; }
    /// The largest n_v outside the prefix.
    int largestCount() const { return largestCount_; }
    OracleCalls calls() const { return tally_.calls; }

private:
    struct Group {
        std::unique_ptr<GrowingSolution> solution; ///< Null once it can take nothing more.
        int first = 0;                             ///< Its solutions ascend from here through `next_`.
        int last = 0;
        std::int64_t id = 0; ///< Never used again, as a place in `groups_` is.
        std::int64_t parentId = -1;
        Element newest = noElement; ///< What it has and its parent has not.
        Pair best{};
    };

    /// Orders the heap of groups.
    auto worse() const {
        return [this](int a, int b) { return ranking_.prefers(groups_[b].best, groups_[a].best); };
    }
    Pair pairOf(Group& group, const Offer& offer);
    void enqueue(int group);
    int dequeue();
    int vacantPlace();
    void moveFirstSolution(int from, Element element);

    Ranking ranking_;
    const Prices& prices_;
    bool needsChoices_;
    Tally tally_;
    std::vector<Group> groups_;
    std::vector<int> vacant_;
    std::vector<int> next_;
    std::vector<std::int16_t> lastTaker_; ///< Per element: the place of the last group made by adding it.
    std::vector<int> heap_;
    std::vector<Value> values_;
    std::int64_t lastId_ = 0;
    Value ss_ = 0;
    int largestCount_ = 0;
};

/// Takes the smallest pair until none is allowed. `run` names the algorithm, r and the parameter; the rest is filled
/// in.
Trace diversify(GreedyPrefix& start, Trace run, const Control& control);

} // namespace divscope
