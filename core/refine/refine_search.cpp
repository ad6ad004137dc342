#include "core/refine/refine_search.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace divscope {

namespace {

/// Small problems need less, and beyond some hundreds of solutions they share a fixed amount.
std::int64_t refineBudget(const Candidates& candidates, int r, int effort) {
    const std::int64_t swaps = std::int64_t{candidates.size()} * std::min(candidates.minor.rank, 10);
    const std::int64_t perSolution = std::min<std::int64_t>(swaps * (swaps + 2'000) + 20'000, 30'000'000);
    return (perSolution * std::clamp(r, 10, 200) << effort) / 8;
}

} // namespace

RefineSearch::RefineSearch(const Candidates& candidates, const Cursor& start, const Set& anchor, Value floor,
                           const RefineOptions& options, const Control& control)
    : candidates_(candidates), floor_(floor), options_(options), random_(options.seed),
      walk_(candidates, random_, control),
      anchor_(memberOf(anchor, candidates.minor.problem.objective().value(anchor))),
      budget_(refineBudget(candidates, static_cast<int>(start.solutions().size()), options.effort)),
      visitBudget_(budget_ / (4 * std::ssize(start.solutions()))),
      pool_(std::min<std::int64_t>(
          {visitBudget_ / 8, 6 * std::int64_t{candidates.size()} * candidates.minor.rank, 100'000})) {
    const int r = static_cast<int>(start.solutions().size());
    prices_.assign(candidates.size(), static_cast<float>(1 - r) / 2);
    for (int i = 0; i < r; ++i) {
        members_.push_back(memberOf(start.solutions()[i], start.values()[i]));
        join(members_.back());
    }
    // From where no element's value makes up for one more use, to where any loss of f outweighs every price.
    const auto largest = static_cast<float>(std::max<Value>(std::ranges::max(candidates.single), 1));
    lightest_ = 0.5F / largest;
    heaviest_ = static_cast<float>(r) * std::min(1.0F, 10'000 / largest);
    weight_ = std::sqrt(lightest_ * heaviest_);
}

void RefineSearch::run(Value bound, const std::function<void(double)>& afterVisit) {
    const int r = static_cast<int>(members_.size());
    const Standing perfect{r, options_.distinct ? r : 0, bound};
    for (std::int64_t visits = 0; standing_ < perfect && (visits < r || work() < budget_); ++visits) {
        const double done =
            std::min(static_cast<double>(work()) / static_cast<double>(budget_), static_cast<double>(visits) / r);
        // Early on a solution may get a little dearer, which lets the others out of a dead end.
        const double slack = -std::log(1 - random_.unit()) * 0.5 * std::max(0.0, 1 - done / 0.8);
        visit(members_[visits % r], slack);
        // Close to the bound, only a few solutions are left that could be cheaper.
        if (visits >= r && standing_ < perfect && bound - standing_.ss < r) {
            visit(dearestMember(), slack);
        }
        afterVisit(done);
    }
}

std::vector<Set> RefineSearch::best() const {
    std::vector<Set> sets;
    for (const Member& member : standing_ < keptStanding_ ? kept_ : members_) {
        sets.push_back(candidates_.setOf(member.picks));
    }
    return sets;
}

RefineSearch::Member RefineSearch::memberOf(const Set& x, Value value) const {
    Member member{candidates_.picksOf(x), value};
    member.fingerprint = fingerprintOf(member.picks);
    return member;
}

void RefineSearch::join(const Member& member) {
    standing_.meetingFloor += member.value >= floor_ ? 1 : 0;
    standing_.unrepeated += options_.distinct && !isRepeat(member.fingerprint) ? 1 : 0;
    standing_.ss -= std::llround(2 * priceOf(member));
    fingerprints_.insert(member.fingerprint);
    for (const int candidate : member.picks) {
        ++prices_[candidate];
    }
}

void RefineSearch::withdraw(const Member& member) {
    for (const int candidate : member.picks) {
        --prices_[candidate];
    }
    fingerprints_.erase(fingerprints_.find(member.fingerprint));
    standing_.meetingFloor -= member.value >= floor_ ? 1 : 0;
    standing_.unrepeated -= options_.distinct && !isRepeat(member.fingerprint) ? 1 : 0;
    standing_.ss += std::llround(2 * priceOf(member));
}

bool RefineSearch::isRepeat(std::uint64_t fingerprint) const {
    return options_.distinct && fingerprints_.contains(fingerprint);
}

double RefineSearch::priceOf(const Member& member) const {
    double price = 0;
    for (const int candidate : member.picks) {
        price += prices_[candidate];
    }
    return price;
}

RefineSearch::Member& RefineSearch::dearestMember() {
    const int r = static_cast<int>(members_.size());
    Member* dearest = nullptr;
    double highest = 0;
    for (int i = 0, first = random_.below(r); i < std::min(r, 100); ++i) {
        Member& member = members_[(first + i) % r];
        if (const double price = priceOf(member); dearest == nullptr || price > highest) {
            dearest = &member;
            highest = price;
        }
        poolWork_ += std::ssize(member.picks);
    }
    return *dearest;
}

void RefineSearch::visit(Member& member, double slack) {
    const Standing before = standing_;
    withdraw(member);
    std::optional<Member> found;
    try {
        found = walkFrom(member, prices_);
        // A repeat needs any set that is not taken, and the true prices lead every walk to the same few.
        if (!found && isRepeat(member.fingerprint)) {
            found = walkFrom(member, randomPrices());
        }
    } catch (const Cancelled&) {
        join(member);
        throw;
    }
    searchPool(member, found);
    if (member.value < floor_) {
        member = found.value_or(anchor_);
    } else if (found) {
        const double rise = priceOf(*found) - priceOf(member);
        if (rise <= slack || isRepeat(member.fingerprint)) {
            if (rise > 0 && keptStanding_ < before) {
                kept_ = members_;
                keptStanding_ = before;
            }
            member = std::move(*found);
        }
    }
    join(member);
}

std::vector<float> RefineSearch::randomPrices() {
    std::vector<float> prices(prices_.size());
    const auto r = static_cast<double>(members_.size());
    std::ranges::generate(prices, [&] { return static_cast<float>((random_.unit() - 0.5) * r); });
    return prices;
}

/// The cheapest other set on the way that meets the floor.
std::optional<RefineSearch::Member> RefineSearch::walkFrom(const Member& member, const std::vector<float>& prices) {
    const std::int64_t share = walk_.work() + visitBudget_;
    walk_.start(member.picks, prices);
    std::optional<Member> found;
    double cheapest = 0;
    const double worthKeeping = walk_.price() + 3;
    const int moves = 10 * walk_.slots();
    for (int move = 0; move < moves && (move < std::min(walk_.slots(), 12) || walk_.work() < share); ++move) {
        walk_.move(weight_, floor_);
        const bool meetsFloor = walk_.value() >= floor_;
        weight_ = std::clamp(weight_ * (meetsFloor ? 0.8F : 1.1F), lightest_, heaviest_);
        if (meetsFloor && walk_.price() <= worthKeeping && !pool_.holds(walk_.fingerprint())) {
            pool_.add({walk_.picks(), walk_.value(), walk_.fingerprint()});
            poolWork_ += 200 + candidates_.minor.rank;
        }
        if (meetsFloor && (!found || walk_.price() <= cheapest) && mayReplace(member, walk_.fingerprint())) {
            found = {walk_.picks(), walk_.value(), walk_.fingerprint()};
            cheapest = walk_.price();
        }
    }
    return found;
}

void RefineSearch::searchPool(const Member& member, std::optional<Member>& cheapest) {
    double least = cheapest ? priceOf(*cheapest) : std::numeric_limits<double>::infinity();
    for (const Member& other : pool_.sets()) {
        if (const double price = priceOf(other); price < least && mayReplace(member, other.fingerprint)) {
            cheapest = other;
            least = price;
        }
        poolWork_ += std::ssize(other.picks) + 4;
    }
}

bool RefineSearch::mayReplace(const Member& member, std::uint64_t fingerprint) const {
    return fingerprint != member.fingerprint && !isRepeat(fingerprint);
}

} // namespace divscope
