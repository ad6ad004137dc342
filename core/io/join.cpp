#include "core/graph/positions.h"
#include "core/graph/size_limits.h"
#include "core/graph/stop_poll.h"
#include "core/io/dataset.h"
#include "core/io/encoding.h"
#include "core/io/formats/formats.h"
#include "core/io/nodes.h"
#include "core/io/tables/decimal_mark.h"
#include "core/io/tables/vertex_layout.h"

namespace divscope {
namespace io {
namespace {

/// Spells a cell such as "1,234" plainly, now that the rest of its table can tell what it means.
std::string settledCell(std::string_view cell, DecimalMark& mark, Reading& reading) {
    std::string text(cell);
    const char doubtful = doubtfulMark(cell);
    if (const auto number = doubtful != 0 ? parseNumber(cell) : std::nullopt) {
        const bool isDecimal = mark.resolve(cell, *number, reading) == *number;
        text.replace(text.size() - 4, 1, isDecimal ? "." : "");
    }
    return text;
}

/// One for each column, the key's included.
std::vector<Attribute> readVertexTable(Reading& reading, const Graph& graph) {
    const TableSample sample = sampleTable(reading);
    const VertexLayout layout = findVertexLayout(reading, sample, graph);
    checkLimit(std::ssize(layout.names) + std::ssize(graph.attributes()), maxAttributes, "attributes");
    checkLimit(std::ssize(layout.names) * graph.vertexCount(), maxAttributeCells, "attribute values");
    std::vector<Attribute> columns;
    std::vector<DecimalMark> marks;
    for (const std::string& name : layout.names) {
        marks.emplace_back(sample, columns.size(), columns.size() + 1);
        columns.push_back(
            {name, stoppableVector<std::string>(name.empty() ? 0 : graph.vertexCount(), reading.control)});
    }
    std::vector<bool> seen(graph.vertexCount());
    std::int64_t repeated = 0;
    std::int64_t unknown = 0;
    std::string firstUnknown;
    Rows rows(reading, sample.dialect);
    for (bool more = rows.skipTo(sample.rows[layout.firstRow].line); more; more = rows.next()) {
        const auto vertex = layout.finder.find(rows.cell(layout.key));
        if (!vertex) {
            firstUnknown = unknown++ == 0 ? rows.cell(layout.key) : std::string_view(firstUnknown);
            continue;
        }
        if (seen[*vertex]) {
            ++repeated;
            continue;
        }
        seen[*vertex] = true;
        for (std::size_t column = 0; column < rows.cells().size(); ++column) {
            if (column >= columns.size() && !rows.cell(column).empty()) {
                throw Error("The row has more than the table's " + counted(std::ssize(columns), "column") +
                            ". Put values that hold the separator in quotes.");
            }
            if (column < columns.size() && !columns[column].name.empty()) {
                columns[column].values[*vertex] = settledCell(rows.cell(column), marks[column], reading);
            }
        }
    }
    reading.line = 0;
    const std::int64_t missing = std::count(seen.begin(), seen.end(), false);
    if (missing == graph.vertexCount()) {
        throw Error("No row names a vertex of the graph. The table starts with " + inQuotes(firstUnknown) +
                    (missing > 0 ? ", and the graph with " + inQuotes(graph.label(0)) + "." : "."));
    }
    if (unknown > 0) {
        reading.warn("Ignored " + counted(unknown, "row") + " for vertices that the graph lacks, such as " +
                     inQuotes(firstUnknown) + ".");
    }
    if (repeated > 0) {
        reading.warn("Ignored " + counted(repeated, "row") + " for vertices that an earlier row names.");
    }
    if (missing > 0) {
        reading.warn("There is no row for " + counted(missing, "vertex", "vertices") + ".");
    }
    std::erase_if(columns, [](const Attribute& column) { return column.name.empty(); });
    return columns;
}

/// Moves a pair of columns such as "x" and "y" into the coordinates, if they place most vertices.
void takeCoordinates(std::vector<Attribute>& columns, Graph::Data& data, Reading& reading) {
    std::vector<std::string> names;
    std::ranges::transform(columns, std::back_inserter(names), &Attribute::name);
    const auto pair = findCoordinateColumns(names);
    if (!pair) {
        return;
    }
    StopPoll poll(reading.control);
    std::vector<std::optional<Point>> positions;
    for (std::size_t v = 0; v < data.names->labels.size(); ++v) {
        poll();
        positions.push_back(pair->pointAt(columns[pair->x].values[v], columns[pair->y].values[v]));
    }
    const std::int64_t unplaced = std::count(positions.begin(), positions.end(), std::nullopt);
    if (2 * unplaced <= std::ssize(positions)) {
        pair->project(positions, reading);
        data.coordinates = completePositions(positions, *data.adjacency, reading.control);
        if (unplaced > 0) {
            reading.warn("Made up a position for " + counted(unplaced, "vertex", "vertices") + " with none.");
        }
        std::erase_if(columns,
                      [&](auto& column) { return column.name == names[pair->x] || column.name == names[pair->y]; });
    }
}

/// Gephi and igraph write numbers in the table of edges, and the names in that of the vertices.
bool givesNames(const std::vector<Attribute>& columns, const Graph& graph) {
    for (Element v = 0; v < graph.vertexCount(); ++v) {
        if (!isInteger(graph.label(v))) {
            return false;
        }
    }
    return !graph.edges().empty() && std::ranges::any_of(columns, [](const Attribute& column) {
        return isOneOf(column.name, {"label", "name"});
    });
}

/// Built anew, because vertices are numbered in the order of their labels.
Graph renamed(const Graph& graph, Reading& reading) {
    StopPoll poll(reading.control);
    GraphDraft& draft = reading.draft;
    for (Element v = 0; v < graph.vertexCount(); ++v) {
        poll();
        draft.vertex(graph.label(v));
        if (!graph.coordinates().empty()) {
            draft.setPosition(v, graph.coordinates()[v]);
        }
        for (const Attribute& attribute : graph.attributes()) {
            draft.setAttribute(v, attribute.name, attribute.values[v]);
        }
    }
    for (std::size_t e = 0; e < graph.edges().size(); ++e) {
        poll();
        draft.addEdge(graph.edges()[e].u, graph.edges()[e].v,
                      graph.edgeWeights().empty() ? std::nullopt : std::optional(graph.edgeWeights()[e]));
    }
    applyLabels(reading);
    return std::move(draft).finish(reading.control).graph;
}

} // namespace

Graph joinContent(const Graph& graph, FileContent content, Reading& reading) {
    startText(content, reading);
    refuseUnreadText(reading);
    std::vector<Attribute> columns = readVertexTable(reading, graph);
    const bool renames = givesNames(columns, graph);
    Graph::Data data = Graph::Data::of(graph);
    takeCoordinates(columns, data, reading);
    std::vector<std::string> replaced;
    for (const Attribute& old : graph.attributes()) {
        reading.control.throwIfStopped();
        if (std::ranges::find(columns, old.name, &Attribute::name) == columns.end()) {
            columns.push_back(old);
        } else {
            replaced.push_back(old.name);
        }
    }
    if (!replaced.empty()) {
        reading.warn("Replaced the graph's own " + listed(replaced) + ".");
    }
    std::ranges::sort(columns, {}, &Attribute::name);
    data.attributes = std::make_shared<const std::vector<Attribute>>(std::move(columns));
    Graph joined = std::move(data).toGraph();
    return renames ? renamed(joined, reading) : joined;
}

} // namespace io

Dataset joinAttributes(Dataset dataset, const std::string& path, const Control& control) {
    io::Reading reading{.control = io::phase(control, 0.1, 1)};
    io::blamingFile(path, reading, [&] {
        dataset.graph = io::joinContent(dataset.graph, io::loadFile(path, io::phase(control, 0, 0.1)), reading);
    });
    for (const std::string& warning : reading.warnings) {
        dataset.warnings.push_back(io::validUtf8(io::baseName(path)) + ": " + warning);
    }
    dataset.readingFlags.insert(dataset.readingFlags.end(), {"--attributes", io::validUtf8(io::baseName(path))});
    control.report(1);
    return dataset;
}

} // namespace divscope
