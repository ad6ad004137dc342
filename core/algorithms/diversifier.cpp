#include "core/algorithms/diversifier.h"

#include "core/problem/problem_data.h"

#include <numeric>

namespace divscope {

Diversifier::Diversifier(GreedyPrefix& start, int r, const Ranking& ranking, const Control& control)
    : ranking_(ranking), prices_(start.problem().data().prices),
      needsChoices_(ranking.columnOf(Rule::Choices) < Ranking::columns),
      tally_(start.problem().size(), ranking.limit, ranking.columnOf(Rule::Count) < ranking.columnOf(Rule::Gain),
             control),
      next_(r), lastTaker_(start.problem().size()) {
    tally_.calls = start.calls();
    std::iota(next_.begin(), next_.end(), 1);
    groups_.push_back({.solution = start.branch(), .last = r - 1});
    values_.assign(r, groups_.front().solution->value());
    enqueue(0);
}

Pair Diversifier::pairOf(Group& group, const Offer& offer) {
    return {.solution = group.first,
            .element = offer.element,
            .count = tally_.count(offer.element),
            .choices = needsChoices_ ? group.solution->choices(tally_) : 0,
            .size = group.solution->size(),
            .value = values_[group.first],
            .gain = offer.gain,
            .cost = prices_.of(offer.element)};
}

void Diversifier::enqueue(int group) {
    Group& members = groups_[group];
    if (const auto offer = members.solution->best(tally_)) {
        members.best = pairOf(members, *offer);
        heap_.push_back(group);
        std::push_heap(heap_.begin(), heap_.end(), worse());
    } else {
        members.solution.reset();
    }
}

int Diversifier::dequeue() {
    std::pop_heap(heap_.begin(), heap_.end(), worse());
    const int group = heap_.back();
    heap_.pop_back();
    return group;
}

std::optional<Pair> Diversifier::smallestPair() {
    while (!heap_.empty()) {
        tally_.control.throwIfStopped();
        const Pair& top = groups_[heap_.front()].best;
        if (top.count == tally_.count(top.element)) {
            return top;
        }
        enqueue(dequeue());
    }
    return {};
}

Step Diversifier::add(const Pair& pair) {
    --tally_.room[pair.element];
    values_[pair.solution] += pair.gain;
    ss_ += std::ssize(values_) - 2 * pair.count - 1;
    largestCount_ = std::max(largestCount_, pair.count + 1);
    moveFirstSolution(dequeue(), pair.element);
    return {.gain = pair.gain,
            .added = pair.element,
            .solution = static_cast<std::int16_t>(pair.solution),
            .phase = Phase::Diversify};
}

int Diversifier::vacantPlace() {
    if (vacant_.empty()) {
        groups_.emplace_back();
        return static_cast<int>(groups_.size()) - 1;
    }
    const int place = vacant_.back();
    vacant_.pop_back();
    return place;
}

// Solutions leave a group in ascending order, so one that follows another into a group goes to its end.
void Diversifier::moveFirstSolution(int from, Element element) {
    const int z = groups_[from].first;
    const bool alone = z == groups_[from].last;
    const std::int64_t parentId = groups_[from].id;
    groups_[from].first = next_[z];
    if (Group& same = groups_[lastTaker_[element]]; same.parentId == parentId && same.newest == element) {
        next_[same.last] = z;
        same.last = z;
        if (alone) {
            groups_[from] = {};
            vacant_.push_back(from);
        }
    } else {
        auto grown = alone ? std::move(groups_[from].solution) : groups_[from].solution->branch(tally_);
        grown->takeBest(tally_);
        const int to = alone ? from : vacantPlace();
        groups_[to] = {std::move(grown), z, z, ++lastId_, parentId, element};
        lastTaker_[element] = static_cast<std::int16_t>(to);
        enqueue(to);
    }
    if (!alone) {
        enqueue(from);
    }
}

// The runner-up shares the most columns with the winner. It is the same element for an equal solution, another
// element for the same solution, or the best of another group.
Rule Diversifier::decidingRule() {
    const int winner = heap_.front();
    Group& group = groups_[winner];
    if (group.first != group.last) {
        return Rule::Solution;
    }
    int column = -1;
    if (const auto second = group.solution->secondBest(tally_)) {
        column = ranking_.firstDifference(group.best, pairOf(group, *second));
    }
    dequeue();
    if (const auto other = smallestPair()) {
        column = std::max(column, ranking_.firstDifference(group.best, *other));
    }
    heap_.push_back(winner);
    std::push_heap(heap_.begin(), heap_.end(), worse());
    return column < 0 ? Rule::OnlyPair : ranking_.rules[column];
}

Trace diversify(GreedyPrefix& start, Trace run, const Control& control) {
    run.elementCount = start.problem().size();
    run.steps = start.steps();
    const double stepsAtMost = run.length() + static_cast<double>(run.r) * (start.problem().rank() - run.length());
    Diversifier solutions(start, run.r, rankingOf(run), control);
    while (const std::optional<Pair> pair = solutions.smallestPair()) {
        run.steps.push_back(solutions.add(*pair));
        if (run.length() % 64 == 0) {
            control.report(run.length() / stepsAtMost);
        }
    }
    run.valueCalls = solutions.calls().value;
    run.independenceCalls = solutions.calls().independence;
    return run;
}

} // namespace divscope
