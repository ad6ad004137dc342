#pragma once

#include "divscope/graph.h"

namespace divscope {
class Coverage;
class Facility;
} // namespace divscope

namespace DIVSCOPE_PUBLIC divscope {

/// The largest f. Sums over all solutions then fit a Value.
inline constexpr Value maxTotalValue = 900'000'000'000'000;

/// A monotone submodular f with f(∅) = 0. Immutable, and used from several threads at once.
class Objective {
public:
    /// f at one set that changes an element at a time. It must not outlive its objective.
    class State {
    public:
        virtual ~State() = default;
        virtual std::unique_ptr<State> clone() const = 0;
        virtual Value value() const = 0;
        /// f(x + e) − f(x), for e outside x.
        virtual Value gain(Element e) const = 0;
        virtual void add(Element e) = 0;
        virtual void remove(Element e) = 0;
    };

    virtual ~Objective() = default;
    /// The number of elements.
    virtual int size() const = 0;
    /// A Value of v stands for v ÷ scale(), which is a power of ten.
    virtual Value scale() const { return 1; }
    /// The state of the empty set.
    virtual std::unique_ptr<State> start() const = 0;

    Value value(const Set& x) const;

    // For the library's own use: structure that allows faster searches and tighter bounds.
    virtual const Coverage* asCoverage() const { return nullptr; }
    virtual const Facility* asFacility() const { return nullptr; }
};

using ObjectivePtr = std::shared_ptr<const Objective>;

// Weights are non-negative, and are scaled to integers once. Where they are optional, none means 1 each.

/// The weight of the vertices within `radius` hops of x.
ObjectivePtr vertexCoverage(const Graph& graph, int radius = 1, std::span<const double> vertexWeights = {},
                            const Control& control = {});
/// The weight of the items that x covers.
ObjectivePtr setCoverage(SetSystem sets, std::span<const double> itemWeights = {}, const Control& control = {});
/// The sum of the weights of x.
ObjectivePtr linearWeights(std::span<const double> weights, const Control& control = {});
/// The elements are the edges: the weight of the vertices that they touch.
ObjectivePtr touchedVertices(const Graph& graph, std::span<const double> vertexWeights = {},
                             const Control& control = {});
/// Every point is served by its nearest member of x, for D − distance, where D is the largest distance.
ObjectivePtr facilityLocation(std::span<const Point> points, const Control& control = {});
/// The same for longitude (x) and latitude (y) in degrees, by great circles in kilometres.
ObjectivePtr facilityLocationOnEarth(std::span<const Point> lonLat, const Control& control = {});
/// Every vertex is served by its most similar member of x: a neighbour for the weight of their edge, itself for the
/// largest edge weight.
ObjectivePtr facilityLocation(const Graph& graph, const Control& control = {});
/// What x saves of the weighted distance from each target to its nearest member: Σ weight · max(0, unserved −
/// distance). `pairs` has the targets that each site reaches, and `distances` one entry per pair. `unserved` is the
/// distance counted for a target that no member reaches: one per target, or one for all.
ObjectivePtr nearestSite(SetSystem pairs, std::span<const double> distances, std::span<const double> targetWeights,
                         std::span<const double> unserved, const Control& control = {});
/// A caller's own f, with values from 0 to maxTotalValue. It is called from several threads unless Control::threads
/// is 1.
ObjectivePtr valueOracle(int size, std::function<Value(const Set&)> f);

} // namespace DIVSCOPE_PUBLIC divscope
