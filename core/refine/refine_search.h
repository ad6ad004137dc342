#pragma once

#include "core/refine/set_pool.h"
#include "core/search/swap_walk.h"
#include "divscope/refine.h"

#include <unordered_set>

namespace divscope {

/// The search behind refine(). With the other solutions fixed, one solution's share of ss is linear in its elements,
/// so each in turn takes a short walk towards the cheapest set that meets the floor.
class RefineSearch {
public:
    /// `anchor` is a set that meets the floor: the last resort of a solution that finds none.
    RefineSearch(const Candidates& candidates, const Cursor& start, const Set& anchor, Value floor,
                 const RefineOptions& options, const Control& control);

    /// Ends when its work is done or ss reaches `bound`. `afterVisit` gets the share of the work done.
    /// A stop throws Cancelled, and leaves best() good.
    void run(Value bound, const std::function<void(double)>& afterVisit);
    std::vector<Set> best() const;

private:
    using Member = FoundSet;
    /// Compared in this order, larger being better.
    struct Standing {
        int meetingFloor = 0;
        int unrepeated = 0; ///< 0 unless the solutions are to be distinct.
        Value ss = 0;
        auto operator<=>(const Standing&) const = default;
    };

    Member memberOf(const Set& x, Value value) const;
    void join(const Member& member);
    void withdraw(const Member& member);
    bool isRepeat(std::uint64_t fingerprint) const;
    double priceOf(const Member& member) const;
    Member& dearestMember();
    void visit(Member& member, double slack);
    std::vector<float> randomPrices();
    std::optional<Member> walkFrom(const Member& member, const std::vector<float>& prices);
    void searchPool(const Member& member, std::optional<Member>& cheapest);
    bool mayReplace(const Member& member, std::uint64_t fingerprint) const;
    std::int64_t work() const { return walk_.work() + poolWork_; }

    const Candidates& candidates_;
    Value floor_;
    RefineOptions options_;
    Random random_;
    SwapWalk walk_;
    Member anchor_;
    std::vector<Member> members_;
    Standing standing_;
    /// n_v − (r − 1)/2: half of what ss loses when one more solution takes the candidate.
    std::vector<float> prices_;
    std::unordered_multiset<std::uint64_t> fingerprints_;
    /// The best state that has been left for a worse one.
    std::vector<Member> kept_;
    Standing keptStanding_{-1};
    std::int64_t budget_;
    std::int64_t visitBudget_;
    SetPool pool_;
    std::int64_t poolWork_ = 0;
    float lightest_;
    float heaviest_;
    float weight_;
};

} // namespace divscope
