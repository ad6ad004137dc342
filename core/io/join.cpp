#include "core/graph/positions.h"
#include "core/graph/size_limits.h"
#include "core/graph/stop_poll.h"
#include "core/io/dataset.h"
#include "core/io/encoding.h"
#include "core/io/formats/formats.h"
#include "core/io/nodes.h"
#include "core/io/tables/vertex_layout.h"

namespace divscope {
namespace io {
namespace {

/// One for each column, the key's included.
std::vector<Attribute> readVertexTable(Reading& reading, const Graph& graph) {
    const TableSample sample = sampleTable(reading);
    const VertexLayout layout = findVertexLayout(reading, sample, graph);
    checkLimit(std::ssize(layout.names) + std::ssize(graph.attributes()), maxAttributes, "attributes");
    checkLimit(std::ssize(layout.names) * graph.vertexCount(), maxAttributeCells, "attribute values");
    std::vector<Attribute> columns;
    for (const std::string& name : layout.names) {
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
                columns[column].values[*vertex] = rows.cell(column);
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
        data.coordinates = completePositions(positions, *data.adjacency, reading.control);
        if (unplaced > 0) {
            reading.warn("Made up a position for " + counted(unplaced, "vertex", "vertices") + " with none.");
        }
        std::erase_if(columns,
                      [&](auto& column) { return column.name == names[pair->x] || column.name == names[pair->y]; });
    }
}

} // namespace

Graph joinContent(const Graph& graph, FileContent content, Reading& reading) {
    startText(content, reading);
    refuseUnreadText(reading);
    std::vector<Attribute> columns = readVertexTable(reading, graph);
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
    return std::move(data).toGraph();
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
    control.report(1);
    return dataset;
}

} // namespace divscope
