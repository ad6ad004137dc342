#pragma once

#include "core/io/reading.h"

#include <set>

namespace divscope::io {

/// For the formats that declare nodes by id, and give them labels and other properties by name.
class Nodes {
public:
    explicit Nodes(Reading& reading) : reading_(reading) {}

    Element declare(std::string_view id);
    /// The property "label" or "name" will name the vertex, and a pair such as "x" and "y" will place it.
    void set(Element node, std::string_view property, std::string_view value);
    /// Offers a property to the next edge, which takes the one most like a weight.
    void offerToEdge(std::string_view property, std::string_view value);
    void addEdge(std::string_view source, std::string_view target);
    void finish();

private:
    Reading& reading_;
    std::vector<bool> declared_;
    std::int64_t redeclared_ = 0;
    std::optional<double> weight_;
    int weightRank_ = 0;
    std::string weightName_;
    std::set<std::string, std::less<>> edgeProperties_;
    std::set<std::string, std::less<>> weightNames_;
};

/// How much a name suggests an edge's weight: 0 for not at all.
int weightRank(std::string_view name);

/// Gives each vertex its label, by handle. An empty label gives way to the id, and a repeated one gains it.
void nameVertices(Reading& reading, std::vector<std::string> labels);
/// Names the vertices by their attribute "label" or "name", where they have one, and keeps the attribute "id".
void applyLabels(Reading& reading);

struct CoordinateColumns {
    std::size_t x = 0;
    std::size_t y = 0;
    bool downwards = false;
    bool inDegrees = false;

    /// From the values of the two columns, if both are numbers.
    std::optional<Point> pointAt(std::string_view xText, std::string_view yText) const;
    /// Turns longitudes and latitudes into kilometres on a flat map, and says so.
    void project(std::vector<std::optional<Point>>& positions, Reading& reading) const;
};
/// The first pair of names such as "x" and "y", or "lon" and "lat".
std::optional<CoordinateColumns> findCoordinateColumns(const std::vector<std::string>& names);

} // namespace divscope::io
