#include "tests/support/random_instances.h"

#include "tests/support/literal.h"

#include <cmath>
#include <numbers>
#include <numeric>
#include <set>

namespace divscope::testing {
namespace {

/// worth[e][client], in the user's units. Every built-in objective sums each client's best offer.
using WorthTable = std::vector<std::vector<double>>;

DefinedObjective definedByTable(const ObjectivePtr& objective, WorthTable worth) {
    return {objective, [worth = std::move(worth), scale = static_cast<double>(objective->scale())](const Set& x) {
                Value total = 0;
                for (std::size_t client = 0; !x.empty() && client < worth.front().size(); ++client) {
                    double best = 0;
                    for (const Element e : x) {
                        best = std::max(best, worth[e][client]);
                    }
                    total += std::llround(best * scale);
                }
                return total;
            }};
}

/// 0, 0.1, 0.2 or 0.3, whose sums tie only if they are added exactly.
std::vector<double> randomTenths(int count, Random& random) {
    std::vector<double> weights(count);
    std::generate(weights.begin(), weights.end(), [&] { return random.below(4) / 10.0; });
    return weights;
}

Graph graphOnVertices(int n, Random& random, bool weighted = false) {
    return randomGraph(n, random.between(0, n * (n - 1) / 5), random, weighted);
}

Graph graphOnEdges(int n, Random& random) {
    int vertices = 2;
    while (vertices * (vertices - 1) / 2 < n) {
        ++vertices;
    }
    return randomGraph(vertices + random.below(n / 2 + 1), n, random);
}

DefinedObjective randomHops(int n, int radius, const std::vector<double>& weights, Random& random) {
    const Graph graph = graphOnVertices(n, random);
    WorthTable worth(n, std::vector<double>(n));
    for (Element e = 0; e < n; ++e) {
        std::set<Element> reached{e};
        for (int hop = 0; hop < radius; ++hop) {
            for (const Element v : Set(reached.begin(), reached.end())) {
                reached.insert(graph.neighbours(v).begin(), graph.neighbours(v).end());
            }
        }
        for (const Element v : reached) {
            worth[e][v] = weights.empty() ? 1 : weights[v];
        }
    }
    return definedByTable(vertexCoverage(graph, radius, weights), worth);
}

/// Most items belong to no set, which keeps the system sparse however small it is.
DefinedObjective randomSparseSets(int n, Random& random) {
    constexpr int used = 9;
    constexpr int spacing = 37;
    SetSystem sets{used * spacing};
    WorthTable worth(n, std::vector<double>(used));
    for (Element e = 0; e < n; ++e) {
        for (int item = 0; item < used; ++item) {
            if (random.below(4) == 0) {
                sets.items.push_back(item * spacing);
                worth[e][item] = 1;
            }
        }
        sets.offsets.push_back(std::ssize(sets.items));
    }
    return definedByTable(setCoverage(sets), worth);
}

DefinedObjective randomLinear(int n, Random& random) {
    const std::vector<double> weights = randomTenths(n, random);
    WorthTable worth(n, std::vector<double>(n));
    for (Element e = 0; e < n; ++e) {
        worth[e][e] = weights[e];
    }
    return definedByTable(linearWeights(weights), worth);
}

DefinedObjective randomTouched(int n, Random& random) {
    const Graph graph = graphOnEdges(n, random);
    const std::vector<double> weights = randomTenths(random.below(2) * graph.vertexCount(), random);
    WorthTable worth(n, std::vector<double>(graph.vertexCount()));
    for (Element e = 0; e < n; ++e) {
        for (const Element v : {graph.edges()[e].u, graph.edges()[e].v}) {
            worth[e][v] = weights.empty() ? 1 : weights[v];
        }
    }
    return definedByTable(touchedVertices(graph, weights), worth);
}

DefinedObjective definedByDistance(const ObjectivePtr& objective, const std::vector<Point>& points,
                                   const std::function<double(Point, Point)>& distanceOf) {
    const int n = objective->size();
    const auto scale = static_cast<double>(objective->scale());
    WorthTable worth(n, std::vector<double>(n));
    double diameter = 0;
    for (int i = 0; i < n * n; ++i) {
        const double distance = distanceOf(points[i / n], points[i % n]);
        worth[i / n][i % n] = -std::round(distance * scale) / scale;
        diameter = std::max(diameter, -worth[i / n][i % n]);
    }
    for (int i = 0; i < n * n; ++i) {
        worth[i / n][i % n] += diameter;
    }
    return definedByTable(objective, worth);
}

DefinedObjective randomFacilityByDistance(int n, Random& random) {
    std::vector<Point> points(n);
    std::generate(points.begin(), points.end(), [&] { return Point{random.below(4) * 0.5, random.below(4) - 2.0}; });
    return definedByDistance(facilityLocation(points), points,
                             [](Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); });
}

/// Places on both sides of the date line, by the haversine formula.
DefinedObjective randomFacilityOnEarth(int n, Random& random) {
    std::vector<Point> points(n);
    std::generate(points.begin(), points.end(),
                  [&] { return Point{random.below(4) * 115 - 175.0, random.below(4) * 35 - 25.0}; });
    return definedByDistance(facilityLocationOnEarth(points), points, [](Point a, Point b) {
        constexpr double degree = std::numbers::pi / 180;
        const auto haversine = [](double degrees) { return std::pow(std::sin(degrees * degree / 2), 2); };
        const double h = haversine(a.y - b.y) + std::cos(a.y * degree) * std::cos(b.y * degree) * haversine(a.x - b.x);
        return 2 * 6371.0088 * std::asin(std::sqrt(h));
    });
}

DefinedObjective randomFacilityByWeight(int n, Random& random) {
    const Graph graph = graphOnVertices(n, random, true);
    const auto weights = graph.edgeWeights();
    WorthTable worth(n, std::vector<double>(n));
    for (std::size_t i = 0; i < weights.size(); ++i) {
        const Edge edge = graph.edges()[i];
        worth[edge.u][edge.v] = worth[edge.v][edge.u] = weights[i];
    }
    for (Element v = 0; v < n; ++v) {
        worth[v][v] = weights.empty() ? 1 : *std::max_element(weights.begin(), weights.end());
    }
    return definedByTable(facilityLocation(graph), worth);
}

DefinedObjective randomNearestSite(int n, Random& random) {
    const int targets = random.between(1, 2 * n);
    const bool complete = random.below(2) == 0;
    const std::vector<double> weights = randomTenths(random.below(2) * targets, random);
    std::vector<double> unserved(random.below(2) == 0 ? 1 : targets);
    std::generate(unserved.begin(), unserved.end(), [&] { return random.between(2, 8) / 2.0; });
    SetSystem pairs{targets};
    std::vector<double> distances;
    WorthTable worth(n, std::vector<double>(targets));
    for (Element e = 0; e < n; ++e) {
        for (int target = 0; target < targets; ++target) {
            if (complete || random.below(3) == 0) {
                pairs.items.push_back(target);
                distances.push_back(random.below(6) * 6 / 10.0);
                const double saved = std::max(unserved[target % unserved.size()] - distances.back(), 0.0);
                worth[e][target] = saved * (weights.empty() ? 1 : weights[target]);
            }
        }
        pairs.offsets.push_back(std::ssize(pairs.items));
    }
    return definedByTable(nearestSite(pairs, distances, weights, unserved), worth);
}

/// A sum of weights, cut off at a cap.
DefinedObjective randomCappedSum(int n, Random& random) {
    std::vector<Value> weights(n);
    std::generate(weights.begin(), weights.end(), [&] { return random.below(5); });
    const auto f = [weights, cap = Value{random.between(1, 14)}](const Set& x) {
        return std::min(
            cap, std::accumulate(x.begin(), x.end(), Value{0}, [&](Value sum, Element e) { return sum + weights[e]; }));
    };
    return {valueOracle(n, f), f};
}

DefinedConstraint randomPartition(int n, Random& random) {
    std::vector<int> capacities(random.between(2, 4));
    std::generate(capacities.begin(), capacities.end(),
                  [&] { return random.below(8) == 0 ? 0 : random.between(1, 2); });
    std::vector<int> blockOf(n);
    std::generate(blockOf.begin(), blockOf.end(), [&] { return random.below(static_cast<int>(capacities.size())); });
    return {partitionMatroid(blockOf, capacities), [=](const Set& x) {
                std::vector<int> left = capacities;
                return std::all_of(x.begin(), x.end(), [&](Element e) { return --left[blockOf[e]] >= 0; });
            }};
}

int componentsWith(const Graph& graph, const std::function<bool(Element)>& hasEdge) {
    Set component(graph.vertexCount());
    std::iota(component.begin(), component.end(), 0);
    int count = graph.vertexCount();
    for (Element e = 0; e < std::ssize(graph.edges()); ++e) {
        const Element a = component[graph.edges()[e].u];
        const Element b = component[graph.edges()[e].v];
        if (a != b && hasEdge(e)) {
            std::replace(component.begin(), component.end(), a, b);
            --count;
        }
    }
    return count;
}

DefinedConstraint randomGraphic(int n, Random& random) {
    const Graph graph = graphOnEdges(n, random);
    return {graphicMatroid(graph), [graph](const Set& x) {
                return componentsWith(graph, [&](Element e) { return holds(x, e); }) ==
                       graph.vertexCount() - std::ssize(x);
            }};
}

DefinedConstraint randomBond(int n, Random& random) {
    const Graph graph = graphOnEdges(n, random);
    return {bondMatroid(graph), [graph, whole = componentsWith(graph, [](Element) { return true; })](const Set& x) {
                return componentsWith(graph, [&](Element e) { return !holds(x, e); }) == whole;
            }};
}

/// Linear independence of bit vectors, among which are loops and parallel elements.
DefinedConstraint randomBinary(int n, Random& random) {
    std::vector<int> vectors(n);
    std::generate(vectors.begin(), vectors.end(), [&] { return random.below(16); });
    const auto isIndependent = [vectors](const Set& x) {
        std::vector<int> basis;
        for (const Element e : x) {
            basis.push_back(std::accumulate(basis.begin(), basis.end(), vectors[e],
                                            [](int v, int b) { return std::min(v, v ^ b); }));
        }
        return !holds(basis, 0);
    };
    return {independenceOracle(n, isIndependent), isIndependent};
}

/// Costs in tenths, among which are free elements and some that pass the limit alone.
DefinedConstraint randomBudget(int n, Random& random) {
    std::vector<int> tenths(n);
    std::generate(tenths.begin(), tenths.end(), [&] { return random.below(7); });
    std::vector<double> costs(n);
    std::transform(tenths.begin(), tenths.end(), costs.begin(), [](int cost) { return cost / 10.0; });
    const int limit = random.below(12);
    return {budget(costs, limit / 10.0), [=](const Set& x) {
                return std::accumulate(x.begin(), x.end(), 0, [&](int sum, Element e) { return sum + tenths[e]; }) <=
                       limit;
            }};
}

/// Answers as an oracle does, but says that it is no matroid.
class NoMatroid final : public Constraint {
public:
    explicit NoMatroid(ConstraintPtr oracle) : oracle_(std::move(oracle)) {}

    int size() const override { return oracle_->size(); }
    std::unique_ptr<State> start() const override { return oracle_->start(); }
    bool isMatroid() const override { return false; }

private:
    ConstraintPtr oracle_;
};

/// No two members are neighbours.
DefinedConstraint randomConflicts(int n, Random& random) {
    const auto isIndependent = [graph = randomGraph(n, n * (n - 1) / 5, random)](const Set& x) {
        return std::ranges::none_of(graph.edges(), [&](Edge edge) { return holds(x, edge.u) && holds(x, edge.v); });
    };
    return {std::make_shared<NoMatroid>(independenceOracle(n, isIndependent)), isIndependent};
}

DefinedConstraint bothOf(const DefinedConstraint& a, const DefinedConstraint& b) {
    return {intersection({a.constraint, b.constraint}),
            [a, b](const Set& x) { return a.isIndependent(x) && b.isIndependent(x); }};
}

} // namespace

Graph graphOf(int vertices, const std::vector<Edge>& edges, const std::vector<double>& weights) {
    GraphBuilder builder;
    Set handles;
    for (int v = 0; v < vertices; ++v) {
        handles.push_back(builder.vertex(std::to_string(v)));
    }
    for (std::size_t i = 0; i < edges.size(); ++i) {
        builder.addEdge(handles[edges[i].u], handles[edges[i].v],
                        weights.empty() ? std::nullopt : std::optional(weights[i]));
    }
    return builder.build();
}

Graph randomGraph(int vertices, int edges, Random& random, bool weighted) {
    std::set<Edge> chosen;
    while (std::ssize(chosen) < edges) {
        if (const Edge edge{random.below(vertices), random.below(vertices)}; edge.u < edge.v) {
            chosen.insert(edge);
        }
    }
    return graphOf(vertices, {chosen.begin(), chosen.end()}, randomTenths(weighted ? edges : 0, random));
}

DefinedObjective randomObjective(ObjectiveSort sort, int n, Random& random) {
    switch (sort) {
    case ObjectiveSort::VertexCoverage: return randomHops(n, 1, {}, random);
    case ObjectiveSort::WeightedHops: {
        const int radius = random.below(4);
        return randomHops(n, radius, randomTenths(n, random), random);
    }
    case ObjectiveSort::SparseSets: return randomSparseSets(n, random);
    case ObjectiveSort::Linear: return randomLinear(n, random);
    case ObjectiveSort::TouchedVertices: return randomTouched(n, random);
    case ObjectiveSort::FacilityByDistance: return randomFacilityByDistance(n, random);
    case ObjectiveSort::FacilityByWeight: return randomFacilityByWeight(n, random);
    case ObjectiveSort::NearestSite: return randomNearestSite(n, random);
    case ObjectiveSort::FacilityOnEarth: return randomFacilityOnEarth(n, random);
    case ObjectiveSort::Oracle: break;
    }
    return randomCappedSum(n, random);
}

DefinedConstraint randomConstraint(ConstraintSort sort, int n, Random& random) {
    switch (sort) {
    case ConstraintSort::Uniform: {
        const int rank = random.below(7);
        return {uniformMatroid(n, rank), [rank](const Set& x) { return std::ssize(x) <= rank; }};
    }
    case ConstraintSort::Partition: return randomPartition(n, random);
    case ConstraintSort::Graphic: return randomGraphic(n, random);
    case ConstraintSort::Bond: return randomBond(n, random);
    case ConstraintSort::Oracle: return randomBinary(n, random);
    case ConstraintSort::TwoPartitions: {
        const DefinedConstraint first = randomPartition(n, random);
        return bothOf(first, randomPartition(n, random));
    }
    case ConstraintSort::Budget: return randomBudget(n, random);
    case ConstraintSort::BudgetAndMatroid: {
        const DefinedConstraint first = randomBudget(n, random);
        return bothOf(first, randomConstraint(static_cast<ConstraintSort>(random.below(matroidSorts)), n, random));
    }
    case ConstraintSort::TwoBudgets: {
        const DefinedConstraint first = randomBudget(n, random);
        return bothOf(first, randomBudget(n, random));
    }
    case ConstraintSort::Conflicts: return randomConflicts(n, random);
    case ConstraintSort::Intersection: break;
    }
    const DefinedConstraint first =
        randomConstraint(static_cast<ConstraintSort>(random.below(matroidSorts + 1)), n, random);
    return bothOf(first, randomConstraint(static_cast<ConstraintSort>(random.below(matroidSorts)), n, random));
}

DefinedProblem randomProblem(ObjectiveSort objective, ConstraintSort constraint, int n, bool pinned, Random& random) {
    const DefinedObjective f = randomObjective(objective, n, random);
    const DefinedConstraint rule = randomConstraint(constraint, n, random);
    Set required;
    Set forbidden;
    for (int i = 0; pinned && i < 4; ++i) {
        const Element e = random.below(n);
        if (!holds(required, e) && !holds(forbidden, e)) {
            (random.below(2) == 0 ? required : forbidden).push_back(e);
            if (!rule.isIndependent(required)) {
                required.pop_back();
            }
        }
    }
    return {Problem(f.objective, rule.constraint, required, forbidden), f.value, rule.isIndependent};
}

DefinedProblem seededProblem(int seed, int maxSize) {
    Random random(seed);
    const int n = random.between(1, maxSize);
    return randomProblem(static_cast<ObjectiveSort>(seed % objectiveSorts),
                         static_cast<ConstraintSort>(seed % constraintSorts), n, seed % 3 == 0, random);
}

Set setOfBits(unsigned bits) {
    Set x;
    for (Element e = 0; bits != 0; ++e, bits >>= 1U) {
        if ((bits & 1U) != 0) {
            x.push_back(e);
        }
    }
    return x;
}

} // namespace divscope::testing
