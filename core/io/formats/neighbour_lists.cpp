#include "core/io/formats/formats.h"
#include "core/io/tables/edge_layout.h"

#include <algorithm>
#include <set>

namespace divscope::io {
namespace {

/// Each row has a vertex, and from this column on its neighbours.
void readNeighbourLists(Reading& reading, std::size_t firstNeighbour) {
    for (Rows rows(reading, sampleTable(reading).dialect); rows.next();) {
        std::string_view name = rows.cell(0);
        name.remove_suffix(name.ends_with(':') ? 1 : 0);
        const Element vertex = reading.draft.vertex(name);
        for (std::size_t column = firstNeighbour; column < rows.cells().size(); ++column) {
            if (!rows.cell(column).empty()) {
                reading.draft.addEdge(vertex, reading.draft.vertex(rows.cell(column)));
            }
        }
    }
}

/// Whether the rows differ in length, and most of their later cells are names that the first two columns hold too.
bool continuesWithNames(const TableSample& sample) {
    std::set<std::string_view> ends;
    for (const SampleRow& row : sample.rows) {
        ends.insert({row.cell(0), row.cell(1)});
    }
    std::size_t later = 0;
    std::size_t known = 0;
    std::set<std::size_t> widths;
    for (const SampleRow& row : sample.rows) {
        // A list has no gaps, as a matrix with blank zeros has.
        if (std::ranges::count(std::span(row.cells).first(row.filled()), "") > 0) {
            return false;
        }
        widths.insert(row.filled());
        for (std::size_t column = 2; column < row.filled(); ++column, ++later) {
            known += ends.contains(row.cell(column)) && !parseEntry(row.cell(column)) ? 1 : 0;
        }
    }
    return sample.dialect.separator != ' ' && widths.size() > 1 && 2 * known > later &&
           !findEndColumns(sample.rows[0].cells);
}

bool matchesAdjacencyList(Reading& reading) {
    if (reading.extension == "adjlist") {
        return true;
    }
    const TableSample sample = sampleTable(reading);
    if (continuesWithNames(sample)) {
        return true;
    }
    std::set<std::size_t> widths;
    std::set<std::string_view> vertices;
    bool numbered = true;
    bool colons = true;
    for (const SampleRow& row : sample.rows) {
        if (!vertices.insert(row.cell(0)).second) {
            return false;
        }
        widths.insert(row.filled());
        colons = colons && row.cell(0).ends_with(':');
        numbered =
            numbered && std::ranges::all_of(row.cells, [](auto& cell) { return cell.empty() || isInteger(cell); });
    }
    const bool byNetworkx = reading.text.substr(0, 1000).find("\n# GMT ") != std::string_view::npos &&
                            reading.text.find('{') == std::string_view::npos;
    return byNetworkx || (colons && widths.size() > 1) || (numbered && widths.size() > 2 && *widths.rbegin() > 3);
}

void readAdjacencyList(Reading& reading) {
    if (reading.options.format.empty() && reading.extension != "adjlist") {
        reading.warn("Each line was read as a vertex and its neighbours. If each is one edge, use --format edgelist.");
    }
    readNeighbourLists(reading, 1);
}

} // namespace

const Format adjacencyListFormat{"adjlist", "Adjacency list", matchesAdjacencyList, readAdjacencyList};
const Format sifFormat{"sif", "Cytoscape SIF", [](Reading& reading) { return reading.extension == "sif"; },
                       [](Reading& reading) { readNeighbourLists(reading, 2); }};

} // namespace divscope::io
