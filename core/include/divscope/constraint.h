#pragma once

#include "divscope/graph.h"

namespace divscope {
class Budget;
class Intersection;
class PartitionMatroid;
} // namespace divscope

namespace DIVSCOPE_PUBLIC divscope {

/// Which sets are independent, that is, allowed. Every subset of an independent set is independent too.
/// Immutable, and used from several threads at once.
class Constraint {
public:
    /// One independent set that changes an element at a time, on one thread. It must not outlive its constraint.
    class State {
    public:
        virtual ~State() = default;
        virtual std::unique_ptr<State> clone() const = 0;
        /// Whether x + e is independent, for e outside x.
        virtual bool canAdd(Element e) const = 0;
        virtual void add(Element e) = 0;
        virtual void remove(Element e) = 0;
        /// How many elements can be added. Where a state does not say, each is tried.
        virtual std::optional<int> choices() const { return {}; }
    };

    virtual ~Constraint() = default;
    /// The number of elements.
    virtual int size() const = 0;
    /// The state of the empty set.
    virtual std::unique_ptr<State> start() const = 0;
    /// Ranks, bounds, proofs and guarantees rely on the answer, so a subclass that is no matroid must say so.
    virtual bool isMatroid() const { return true; }

    bool isIndependent(const Set& x) const;
    /// The size of the largest independent subset of x. Throws Error unless isMatroid().
    int rank(const Set& x, const Control& control = {}) const;
    /// x and all that it spans, ascending. Throws Error unless isMatroid().
    Set closure(const Set& x, const Control& control = {}) const;

    // For the library's own use: structure that allows faster searches and tighter bounds.
    virtual const PartitionMatroid* asPartition() const { return nullptr; }
    virtual const Budget* asBudget() const { return nullptr; }
    virtual const Intersection* asIntersection() const { return nullptr; }

protected:
    /// rank() of a checked set. Override it where there is a quicker way than to try each element in turn.
    virtual int rankOf(const Set& x, const Control& control) const;
};

using ConstraintPtr = std::shared_ptr<const Constraint>;

/// At most `rank` of `size` elements.
ConstraintPtr uniformMatroid(int size, int rank);
/// At most capacities[i] of the elements e with blockOf[e] = i.
ConstraintPtr partitionMatroid(std::vector<int> blockOf, std::vector<int> capacities);
/// The paper's partition: equal blocks by ascending degree, the first taking the remainder.
/// Throws Error if there are more blocks than vertices.
ConstraintPtr degreeBlocks(const Graph& graph, std::vector<int> capacities);
/// The elements are the edges: no cycle.
ConstraintPtr graphicMatroid(const Graph& graph, const Control& control = {});
/// The elements are the edges: taking them out splits no component.
ConstraintPtr bondMatroid(const Graph& graph, const Control& control = {});
/// The costs of the members sum to at most `limit`. Costs are not negative, and are scaled to integers once.
/// It is no matroid, and under it the greedy algorithms rank by gain ÷ cost.
ConstraintPtr budget(std::span<const double> costs, double limit, const Control& control = {});
/// Independent in all of them. A single one is returned as it is.
ConstraintPtr intersection(std::vector<ConstraintPtr> parts);
/// A caller's own matroid. It is called from several threads unless Control::threads is 1.
ConstraintPtr independenceOracle(int size, std::function<bool(const Set&)> isIndependent);

} // namespace DIVSCOPE_PUBLIC divscope
