#include "core/trace/spread.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace divscope {
namespace {

/// For each element that is used, in order, the solutions that hold it.
using HoldersByElement = std::vector<std::vector<int>>;

HoldersByElement holdersByElement(const std::vector<Set>& solutions) {
    std::vector<std::pair<Element, int>> uses;
    for (int z = 0; z < std::ssize(solutions); ++z) {
        for (const Element e : solutions[z]) {
            uses.emplace_back(e, z);
        }
    }
    std::ranges::sort(uses);
    HoldersByElement holders;
    for (std::size_t i = 0; i < uses.size(); ++i) {
        if (i == 0 || uses[i].first != uses[i - 1].first) {
            holders.emplace_back();
        }
        holders.back().push_back(uses[i].second);
    }
    return holders;
}

/// An element splits the solutions in two, and adds 1 to every distance across the split. Only the smaller side is
/// kept, so an element that nearly all solutions hold costs as little as a rare one.
class DistanceRows {
public:
    DistanceRows(const HoldersByElement& holders, int r) : sidesOf_(r) {
        for (const std::vector<int>& holding : holders) {
            std::vector<int> side;
            if (2 * std::ssize(holding) <= r) {
                side = holding;
            } else {
                auto next = holding.begin();
                for (int z = 0; z < r; ++z) {
                    if (next != holding.end() && *next == z) {
                        ++next;
                    } else {
                        side.push_back(z);
                    }
                }
            }
            for (const int z : side) {
                sidesOf_[z].push_back(static_cast<int>(sides_.size()));
            }
            sides_.push_back(std::move(side));
        }
    }

    std::vector<int> from(int z) const {
        std::vector<int> row(sidesOf_.size());
        for (std::size_t other = 0; other < row.size(); ++other) {
            row[other] = static_cast<int>(sidesOf_[z].size() + sidesOf_[other].size());
        }
        for (const int side : sidesOf_[z]) {
            for (const int other : sides_[side]) {
                row[other] -= 2;
            }
        }
        return row;
    }

private:
    std::vector<std::vector<int>> sides_;
    std::vector<std::vector<int>> sidesOf_;
};

} // namespace

std::vector<int> pairwiseDistances(const std::vector<Set>& solutions) {
    const auto r = static_cast<int>(solutions.size());
    const DistanceRows rows(holdersByElement(solutions), r);
    std::vector<int> distances;
    distances.reserve(solutions.size() * solutions.size());
    for (int z = 0; z < r; ++z) {
        const std::vector<int> row = rows.from(z);
        distances.insert(distances.end(), row.begin(), row.end());
    }
    return distances;
}

Spread spreadOf(const std::vector<Set>& solutions) {
    const auto r = static_cast<int>(solutions.size());
    std::set<Set> different;
    for (Set members : solutions) {
        std::sort(members.begin(), members.end());
        different.insert(std::move(members));
    }
    Spread spread{.distinct = static_cast<int>(different.size())};
    const HoldersByElement holders = holdersByElement(solutions);
    for (const std::vector<int>& holding : holders) {
        const double share = static_cast<double>(holding.size()) / r;
        spread.entropy -= share * std::log2(share);
    }
    if (spread.distinct == r && r > 1) {
        const DistanceRows rows(holders, r);
        spread.smallestDistance = std::numeric_limits<int>::max();
        for (int z = 1; z < r; ++z) {
            const std::vector<int> row = rows.from(z);
            spread.smallestDistance =
                std::min(spread.smallestDistance, *std::min_element(row.begin(), row.begin() + z));
        }
    }
    return spread;
}

} // namespace divscope
