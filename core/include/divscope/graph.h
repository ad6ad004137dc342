#pragma once

#include "divscope/basics.h"

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace DIVSCOPE_PUBLIC divscope {

struct Edge {
    Element u = 0; ///< The smaller end.
    Element v = 0;
    auto operator<=>(const Edge&) const = default;
};

/// y grows upwards.
struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

/// One text per vertex, empty where a vertex has none.
struct Attribute {
    std::string name;
    std::vector<std::string> values;
    bool operator==(const Attribute&) const = default;
};

/// An immutable simple undirected graph, cheap to copy. Vertices are numbered in the order of their labels:
/// by number where every label is an integer, otherwise by code point.
class Graph {
public:
    Graph();

    int vertexCount() const;
    const std::string& label(Element vertex) const;
    std::optional<Element> find(std::string_view label) const;
    /// Ascending.
    std::span<const Element> neighbours(Element vertex) const;
    /// Ascending by (u, v).
    std::span<const Edge> edges() const;
    /// One per edge, or none at all.
    std::span<const double> edgeWeights() const;
    /// The weights, read as lengths: of repeated edges the shortest counts, where edgeWeights() keeps the largest.
    std::span<const double> edgeLengths() const;
    /// One per vertex, or none at all. Longitude and latitude are put on a flat map, in kilometres.
    std::span<const Point> coordinates() const;
    /// Longitude (x) and latitude (y) in degrees, as they were read. One per vertex, or none at all.
    std::span<const Point> lonLat() const;
    /// Ascending by name.
    const std::vector<Attribute>& attributes() const;

    /// Keeps labels, coordinates and attributes. Throws Error if it would have too many edges.
    Graph complement(const Control& control = {}) const;

    struct Data;

private:
    explicit Graph(std::shared_ptr<const Data> data);
    std::shared_ptr<const Data> data_;
};

/// Collects vertices and edges in any order. build() drops loops and merges repeats, keeping the largest weight.
/// Where only some edges have a weight, the rest weigh 1. Where only some vertices have a position, the rest are put
/// near their neighbours, unless they are the majority: then the graph has no coordinates.
class GraphBuilder {
public:
    GraphBuilder();
    GraphBuilder(GraphBuilder&&) noexcept;
    GraphBuilder& operator=(GraphBuilder&&) noexcept;
    ~GraphBuilder();

    /// The builder's handle for the vertex with this label, which is added if it is new.
    Element vertex(std::string_view label);
    void addEdge(Element a, Element b, std::optional<double> weight = {});
    void setPosition(Element vertex, Point position);
    void setAttribute(Element vertex, std::string_view name, std::string_view value);
    /// Leaves the builder empty.
    Graph build(const Control& control = {});

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

/// Element e covers the items in items[offsets[e] .. offsets[e + 1]), each once, ascending.
struct SetSystem {
    int itemCount = 0;
    std::vector<std::int64_t> offsets{0};
    std::vector<std::int32_t> items{};

    int size() const { return static_cast<int>(offsets.size()) - 1; }
    std::span<const std::int32_t> itemsOf(Element e) const {
        return {items.data() + offsets[e], items.data() + offsets[e + 1]};
    }
    bool operator==(const SetSystem&) const = default;
};

} // namespace DIVSCOPE_PUBLIC divscope
