#include "core/problem/intersection.h"

#include <algorithm>

namespace divscope {
namespace {

class IntersectionState final : public Constraint::State {
public:
    explicit IntersectionState(const std::vector<ConstraintPtr>& matroids)
        : held_(matroids.front()->size()), outside_(matroids.front()->size()) {
        for (const ConstraintPtr& matroid : matroids) {
            parts_.push_back(matroid->start());
        }
    }
    IntersectionState(const IntersectionState& other)
        : held_(other.held_), outside_(other.outside_), choices_(other.choices_) {
        for (const auto& part : other.parts_) {
            parts_.push_back(part->clone());
        }
    }

    std::unique_ptr<State> clone() const override { return std::make_unique<IntersectionState>(*this); }
    bool canAdd(Element e) const override {
        return std::all_of(parts_.begin(), parts_.end(), [&](const auto& part) { return part->canAdd(e); });
    }

    void add(Element e) override {
        held_[e] = true;
        --outside_;
        // If no matroid loses any choice but e, neither does their intersection, and it need not be counted again.
        for (const auto& part : parts_) {
            const int before = choices_ ? *part->choices() : 0;
            part->add(e);
            if (choices_ && *part->choices() != before - 1) {
                choices_.reset();
            }
        }
        if (choices_) {
            --*choices_;
        }
    }

    void remove(Element e) override {
        held_[e] = false;
        ++outside_;
        choices_.reset();
        for (const auto& part : parts_) {
            part->remove(e);
        }
    }

    std::optional<int> choices() const override {
        if (!choices_ &&
            std::all_of(parts_.begin(), parts_.end(), [](const auto& part) { return part->choices().has_value(); })) {
            choices_ = countChoices();
        }
        return choices_;
    }

private:
    int countChoices() const {
        int least = outside_;
        int barring = 0;
        for (const auto& part : parts_) {
            least = std::min(least, *part->choices());
            barring += *part->choices() < outside_ ? 1 : 0;
        }
        if (least == 0 || barring <= 1) {
            return least;
        }
        int count = 0;
        for (Element e = 0; e < std::ssize(held_); ++e) {
            count += !held_[e] && canAdd(e) ? 1 : 0;
        }
        return count;
    }

    std::vector<std::unique_ptr<State>> parts_;
    std::vector<bool> held_;
    int outside_; ///< How many elements are not held.
    mutable std::optional<int> choices_;
};

class Intersection final : public Constraint {
public:
    explicit Intersection(std::vector<ConstraintPtr> matroids) : matroids_(std::move(matroids)) {}

    int size() const override { return matroids_.front()->size(); }
    std::unique_ptr<State> start() const override { return std::make_unique<IntersectionState>(matroids_); }
    const std::vector<ConstraintPtr>& matroids() const { return matroids_; }

private:
    int rankOf(const Set& /*x*/, const Control& /*control*/) const override {
        throw Error("Rank and closure belong to a single matroid, not to an intersection.");
    }

    std::vector<ConstraintPtr> matroids_;
};

} // namespace

std::vector<const Constraint*> matroidsOf(const Constraint& constraint) {
    const auto* several = dynamic_cast<const Intersection*>(&constraint);
    if (several == nullptr) {
        return {&constraint};
    }
    std::vector<const Constraint*> matroids;
    for (const ConstraintPtr& part : several->matroids()) {
        const auto inner = matroidsOf(*part);
        matroids.insert(matroids.end(), inner.begin(), inner.end());
    }
    return matroids;
}

ConstraintPtr intersection(std::vector<ConstraintPtr> matroids) {
    if (matroids.empty() || std::find(matroids.begin(), matroids.end(), nullptr) != matroids.end()) {
        throw Error("An intersection needs at least one matroid, and none may be null.");
    }
    for (const ConstraintPtr& matroid : matroids) {
        if (matroid->size() != matroids.front()->size()) {
            throw Error("A matroid on " + std::to_string(matroids.front()->size()) +
                        " elements cannot be intersected with one on " + std::to_string(matroid->size()) + ".");
        }
    }
    return matroids.size() == 1 ? matroids.front() : std::make_shared<Intersection>(std::move(matroids));
}

} // namespace divscope
