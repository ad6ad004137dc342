#pragma once

#include "core/io/tables/sample.h"

namespace divscope::io {

/// Finds vertices by their labels, or by the ids that they had in the graph's file.
class VertexFinder {
public:
    VertexFinder(Graph graph, bool byId, const Control& control);

    std::optional<Element> find(std::string_view key) const;

private:
    std::optional<Element> findExactly(std::string_view key) const;

    Graph graph_;
    bool byId_;
    LabelIndex ids_;
    std::vector<Element> vertexOfId_;
};

/// Where the vertices and their attributes are in a table.
struct VertexLayout {
    VertexFinder finder;
    std::size_t key = 0;      ///< The column that names the vertex.
    std::size_t firstRow = 0; ///< The sample's first row of vertices.
    Cells names{};            ///< One per column, distinct, and empty for a column that is no attribute.
};

/// Throws Error if the table has no attribute or no row.
VertexLayout findVertexLayout(Reading& reading, const TableSample& sample, const Graph& graph);

} // namespace divscope::io
