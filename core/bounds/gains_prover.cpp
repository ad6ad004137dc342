#include "core/bounds/provers.h"

#include <algorithm>

namespace divscope {

namespace {

class GainsSearch {
public:
    GainsSearch(const Minor& minor, Incumbent& incumbent, const std::function<bool()>& goOn)
        : incumbent_(incumbent), goOn_(goOn), x_(minor.problem.required()),
          value_(stateAt(minor.problem.objective(), x_)), room_(stateAt(minor.problem.constraint(), x_)) {}

    /// Tries every way to add up to `left` of `open` to the set. False if it was cut short.
    bool explore(const Set& open, int left) {
        incumbent_.offerSolution(x_, value_->value());
        std::vector<std::pair<Value, Element>> ranked;
        for (std::size_t i = 0; i < open.size() && left > 0; ++i) {
            if (i % 16 == 0 && !goOn_()) {
                return false;
            }
            if (const Value gain = room_->canAdd(open[i]) ? value_->gain(open[i]) : 0; gain > 0) {
                ranked.emplace_back(gain, open[i]);
            }
        }
        std::ranges::sort(ranked);
        Set rest(ranked.size());
        std::ranges::transform(ranked, rest.begin(), [](const auto& entry) { return entry.second; });
        while (!rest.empty() && mayImprove(std::span(ranked).first(rest.size()), left)) {
            const Element e = rest.back();
            rest.pop_back();
            x_.push_back(e);
            value_->add(e);
            room_->add(e);
            if (!goOn_() || !explore(rest, left - 1)) {
                return false;
            }
            room_->remove(e);
            value_->remove(e);
            x_.pop_back();
        }
        return true;
    }

private:
    /// Whether the `left` largest of these ascending gains would beat the best so far.
    bool mayImprove(std::span<const std::pair<Value, Element>> ranked, int left) const {
        Value missing = incumbent_.best() - value_->value();
        for (auto entry = ranked.rbegin(); entry != ranked.rend() && left > 0 && missing >= 0; ++entry, --left) {
            missing -= entry->first;
        }
        return missing < 0;
    }

    Incumbent& incumbent_;
    const std::function<bool()>& goOn_;
    Set x_;
    std::unique_ptr<Objective::State> value_;
    std::unique_ptr<Constraint::State> room_;
};

} // namespace

bool suitsGains(const Minor& minor) {
    return std::int64_t{minor.size()} * minor.rank <= 20'000 || (minor.rank <= 20 && minor.size() <= 200'000);
}

void proveByGains(const Minor& minor, Incumbent& incumbent, const std::function<bool()>& goOn) {
    if (GainsSearch(minor, incumbent, goOn).explore(minor.elements, minor.rank)) {
        incumbent.offerBound(incumbent.best());
    }
}

} // namespace divscope
