#pragma once

#include "tests/support/random_instances.h"

#include <algorithm>
#include <cmath>

namespace divscope::testing {

enum class VillageGoal : std::uint8_t { Coverage, Nearest };

/// A map of villages that lie too far apart to serve each other. The searches see one large siting problem, but its
/// optimum follows exactly from trying every set in each village.
class Villages {
public:
    static constexpr int sitesEach = 10;
    static constexpr int homesEach = 30;

    Villages(int count, VillageGoal service, Random& random) : count_(count) {
        constexpr double side = 100;
        const int reach = service == VillageGoal::Coverage ? 30 : 150;
        SetSystem pairs{count * homesEach};
        std::vector<double> distances;
        std::vector<double> people;
        const auto somewhere = [&] { return Point{side * random.unit(), side * random.unit()}; };
        for (int village = 0; village < count; ++village) {
            std::vector<Point> homes(homesEach);
            std::ranges::generate(homes, somewhere);
            std::generate_n(std::back_inserter(people), homesEach, [&] { return random.between(1, 99); });
            for (int site = 0; site < sitesEach; ++site) {
                const Point at = somewhere();
                costs_.push_back(random.between(1, 9));
                std::vector<Value>& worths = worths_.emplace_back(homesEach);
                for (int home = 0; home < homesEach; ++home) {
                    const auto distance = std::lround(std::hypot(at.x - homes[home].x, at.y - homes[home].y));
                    if (distance < reach) {
                        pairs.items.push_back(village * homesEach + home);
                        distances.push_back(static_cast<double>(distance));
                        worths[home] = std::lround(people[pairs.items.back()]) *
                                       (service == VillageGoal::Coverage ? 1 : reach - distance);
                    }
                }
                pairs.offsets.push_back(std::ssize(pairs.items));
            }
        }
        objective_ = service == VillageGoal::Coverage
                         ? setCoverage(pairs, people)
                         : nearestSite(pairs, distances, people, std::vector<double>(1, reach));
    }

    DefinedProblem withAtMost(int sites) const {
        return defined(uniformMatroid(count_ * sitesEach, sites), std::vector<double>(costs_.size(), 1), sites);
    }
    DefinedProblem withBudget(int limit) const { return defined(budget(costs_, limit), costs_, limit); }
    Value optimumWithAtMost(int sites) const { return optimum(std::vector<double>(costs_.size(), 1), sites); }
    Value optimumWithBudget(int limit) const { return optimum(costs_, limit); }

    Value value(const Set& x) const {
        std::vector<Value> best(count_ * homesEach);
        for (const Element site : x) {
            for (int home = 0; home < homesEach; ++home) {
                Value& served = best[site / sitesEach * homesEach + home];
                served = std::max(served, worths_[site][home]);
            }
        }
        Value total = 0;
        for (const Value served : best) {
            total += served;
        }
        return total * objective_->scale();
    }

private:
    static int costOf(const Set& x, const std::vector<double>& costs) {
        double total = 0;
        for (const Element site : x) {
            total += costs[site];
        }
        return static_cast<int>(total);
    }

    DefinedProblem defined(const ConstraintPtr& constraint, const std::vector<double>& costs, int limit) const {
        return {Problem(objective_, constraint), [map = *this](const Set& x) { return map.value(x); },
                [costs, limit](const Set& x) { return costOf(x, costs) <= limit; }};
    }

    Value optimum(const std::vector<double>& costs, int limit) const {
        std::vector<Value> within(limit + 1);
        for (int village = 0; village < count_; ++village) {
            const std::vector<Value> before = within;
            for (unsigned bits = 1; bits < 1U << sitesEach; ++bits) {
                Set x = setOfBits(bits);
                std::ranges::for_each(x, [&](Element& site) { site += village * sitesEach; });
                const Value worth = value(x);
                for (int cost = costOf(x, costs), spent = cost; spent <= limit; ++spent) {
                    within[spent] = std::max(within[spent], before[spent - cost] + worth);
                }
            }
        }
        return within.back();
    }

    int count_;
    std::vector<std::vector<Value>> worths_; ///< By site, then by home of its village.
    std::vector<double> costs_;
    ObjectivePtr objective_;
};

} // namespace divscope::testing
