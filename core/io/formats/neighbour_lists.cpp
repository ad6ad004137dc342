#include "core/io/formats/format.h"
#include "core/io/input/column_names.h"
#include "core/io/tables/table_head.h"

#include <algorithm>
#include <set>

namespace divscope::io {
namespace {

/// Each row has a vertex, and from this column on its neighbours.
void readNeighbourLists(Reading& reading, Dialect dialect, std::size_t firstNeighbour) {
    for (Rows rows(reading, dialect); rows.next();) {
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
bool continuesWithNames(const TableHead& head) {
    std::set<std::string_view> ends;
    for (const HeadRow& row : head.rows) {
        ends.insert({row.cell(0), row.cell(1)});
    }
    std::size_t later = 0;
    std::size_t known = 0;
    std::set<std::size_t> widths;
    for (const HeadRow& row : head.rows) {
        // A list has no gaps, as a matrix with blank zeros has.
        if (std::ranges::count(std::span(row.cells).first(row.filled()), "") > 0) {
            return false;
        }
        widths.insert(row.filled());
        for (std::size_t column = 2; column < row.filled(); ++column, ++later) {
            known += ends.contains(row.cell(column)) && !parseEntry(row.cell(column)) ? 1 : 0;
        }
    }
    return head.dialect.separator != ' ' && widths.size() > 1 && 2 * known > later &&
           !findEndColumns(head.rows[0].cells);
}

bool matchesAdjacencyList(Reading& reading) {
    if (reading.extension == "adjlist") {
        return true;
    }
    const TableHead head = readHead(reading);
    if (continuesWithNames(head)) {
        return true;
    }
    std::set<std::size_t> widths;
    std::set<std::string_view> vertices;
    bool numbered = true;
    bool colons = true;
    for (const HeadRow& row : head.rows) {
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
    return byNetworkx || (colons && !head.rows.empty() && *widths.rbegin() > 1) ||
           (numbered && widths.size() > 2 && *widths.rbegin() > 3);
}

void readAdjacencyList(Reading& reading) {
    if (reading.options.format.empty() && reading.extension != "adjlist") {
        reading.warn("Each line was read as a vertex and its neighbours. If each is one edge, use --format edgelist.");
    }
    readNeighbourLists(reading, readHead(reading).dialect, 1);
}

/// Cytoscape cuts at tabs if the file has any, and otherwise at spaces.
void readSif(Reading& reading) {
    const bool hasTabs = reading.text.find('\t') != std::string_view::npos;
    readNeighbourLists(reading, {reading.options.table.separator.value_or(hasTabs ? '\t' : ' ')}, 2);
}

} // namespace

const Format adjacencyListFormat{"adjlist", "Adjacency list", matchesAdjacencyList, readAdjacencyList};
const Format sifFormat{"sif", "Cytoscape SIF", [](Reading& reading) { return reading.extension == "sif"; }, readSif};

} // namespace divscope::io
