#include "core/search/swap_walk.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace divscope {

namespace {

constexpr int mostSlots = 64;
constexpr float barred = std::numeric_limits<float>::infinity();

std::uint64_t candidateKey(int candidate) {
    std::uint64_t key = static_cast<std::uint64_t>(candidate) + 1;
    for (int round = 0; round < 3; ++round) {
        key *= 0x9E3779B97F4A7C15U;
        key ^= key >> 29U;
    }
    return key;
}

} // namespace

std::uint64_t fingerprintOf(const Picks& picks) {
    std::uint64_t fingerprint = 0;
    for (const int candidate : picks) {
        fingerprint ^= candidateKey(candidate);
    }
    return fingerprint;
}

SwapWalk::SwapWalk(const Candidates& candidates, Random& random, const Control& control)
    : candidates_(candidates), random_(random), control_(control), inSlot_(std::min(candidates.minor.rank, mostSlots)),
      values_(swapValues(candidates, slots(), control)), room_(candidates),
      entryPrice_(candidates.size() + swapChunk, barred), keptUntil_(inSlot_.size()) {}

void SwapWalk::start(Picks picks, const std::vector<float>& prices) {
    prices_ = &prices;
    values_->clear();
    room_.clear();
    barredUntil_.clear();
    std::ranges::fill(inSlot_, noCandidate);
    std::ranges::fill(keptUntil_, 0);
    price_ = 0;
    fingerprint_ = 0;
    for (int candidate = 0; candidate < candidates_.size(); ++candidate) {
        offer(candidate);
    }
    work_ += 8 * std::int64_t{candidates_.size()};

    const int size = static_cast<int>(picks.size());
    const int movable = std::min(size, slots() - std::min(candidates_.minor.rank - size, slots() / 4));
    const int moving = candidates_.minor.rank > slots() ? movable : size;
    fixed_.clear();
    for (int i = 0; i < size; ++i) {
        control_.throwIfStopped();
        if (i < moving) {
            const int first = random_.between(i, size - 1);
            const int second = random_.between(i, size - 1);
            std::swap(picks[i], picks[prices[picks[first]] > prices[picks[second]] ? first : second]);
        }
        enter(picks[i], i < moving ? i : noSlot);
    }
}

void SwapWalk::move(float weight, Value floor) {
    control_.throwIfStopped();
    ++time_;
    std::erase_if(barredUntil_, [&](const auto& entry) {
        if (entry.second < time_) {
            offer(entry.first);
        }
        return entry.second < time_;
    });
    const auto deficit = static_cast<float>(floor - value());
    Move best{-barred};
    const int empty = static_cast<int>(std::ranges::find(inSlot_, noCandidate) - inSlot_.begin());
    if (empty < slots()) {
        improve(best, noSlot, weight, deficit);
    }
    // Where a row is dear, the first one that improves on standing still is taken.
    const bool dearRows = !(candidates_.coverage || candidates_.facility) || !candidates_.asked.empty();
    const float enough = dearRows ? weight * std::min(deficit, 0.0F) : barred;
    const int first = random_.below(slots());
    for (int i = 0; i < slots() && best.score <= enough; ++i) {
        const int slot = (first + i) % slots();
        if (inSlot_[slot] != noCandidate && keptUntil_[slot] < time_) {
            improve(best, slot, weight, deficit);
        }
    }
    if (best.slot != noSlot) {
        const int longest = std::clamp((candidates_.size() - candidates_.minor.rank) / 2, 1, 20);
        barredUntil_.emplace_back(inSlot_[best.slot], time_ + random_.between((longest + 2) / 3, longest));
        leave(best.slot);
    }
    if (best.in != noCandidate) {
        const int slot = best.slot != noSlot ? best.slot : empty;
        enter(best.in, slot);
        keptUntil_[slot] = time_ + random_.between(0, std::min(slots() / 3, 3));
    }
    work_ += 150;
}

Picks SwapWalk::picks() const {
    Picks picks = fixed_;
    std::ranges::copy_if(inSlot_, std::back_inserter(picks), [](int candidate) { return candidate != noCandidate; });
    return picks;
}

void SwapWalk::improve(Move& best, int slot, float weight, float deficit) {
    const int out = slot == noSlot ? noCandidate : inSlot_[slot];
    const auto [begin, end] = room_.rangeFor(out);
    const SwapRow row = values_->row(slot, begin, end);
    const float useful = deficit + row.loss;
    const float refund = (slot == noSlot ? 0 : (*prices_)[out]) - weight * row.loss;
    if (const float dropped = refund + weight * std::min(useful, 0.0F); slot != noSlot && dropped > best.score) {
        best = {dropped, slot};
    }
    const float* const prices = entryPrice_.data();
    const auto worth = [&](int c) {
        const float gain = row.gain[c] + row.extra[c];
        return weight * (gain < useful ? gain : useful) - prices[c];
    };
    for (int chunk = begin; chunk < end; chunk += swapChunk) {
        // Few chunks hold a better move, and a loop of fixed length that only counts is compiled to vector code.
        const float needed = best.score - refund;
        int better = 0;
#pragma GCC unroll 4
        for (int i = 0; i < swapChunk; ++i) {
            better += worth(chunk + i) > needed ? 1 : 0;
        }
        for (int c = chunk; better > 0 && c < std::min(chunk + swapChunk, end); ++c) {
            if (const float score = refund + worth(c); score > best.score && room_.allows(out, c)) {
                best = {score, slot, c};
            }
        }
    }
    work_ += (end - begin) / 2 + 30;
}

void SwapWalk::enter(int candidate, int slot) {
    values_->add(candidate, slot);
    room_.add(candidate);
    if (slot == noSlot) {
        fixed_.push_back(candidate);
    } else {
        inSlot_[slot] = candidate;
    }
    entryPrice_[candidate] = barred;
    price_ += (*prices_)[candidate];
    fingerprint_ ^= candidateKey(candidate);
}

void SwapWalk::leave(int slot) {
    const int candidate = std::exchange(inSlot_[slot], noCandidate);
    values_->remove(candidate, slot);
    room_.remove(candidate);
    price_ -= (*prices_)[candidate];
    fingerprint_ ^= candidateKey(candidate);
}

void SwapWalk::offer(int candidate) {
    entryPrice_[candidate] = (*prices_)[candidate] + static_cast<float>(random_.unit() * 0.45);
}

} // namespace divscope
