#include "core/io/tables/vertex_layout.h"

#include "core/graph/stop_poll.h"

#include <algorithm>
#include <set>

namespace divscope::io {
namespace {

bool isKeyName(std::string_view name) {
    return isOneOf(lettersAndDigits(name), {"id", "label", "name", "node", "vertex", "nodeid", "vertexid"});
}

/// Whether the first row of a vertex table names its columns.
bool isVertexHeader(std::span<const SampleRow> rows, const VertexFinder& byLabel, const VertexFinder& byId) {
    const SampleRow& first = rows[0];
    const std::span<const SampleRow> below = rows.subspan(1);
    const std::string_view key = first.cell(0);
    if (below.empty() || parseNumber(key)) {
        return false;
    }
    if (byLabel.find(key) || byId.find(key)) {
        return columnHolds(below, 0, key) && isKeyName(key);
    }
    if (key.empty() || isKeyName(key) || first.cells.size() == 1 || holdsNumbers(below, 0)) {
        return true;
    }
    // Otherwise it may be a vertex that the graph lacks, whose values are like those below.
    for (std::size_t column = 1; column < first.cells.size(); ++column) {
        if (!parseNumber(first.cells[column]) && !columnHolds(below, column, first.cells[column])) {
            return true;
        }
    }
    return false;
}

Cells attributeNames(const Cells& header, std::span<const SampleRow> body, std::size_t width, std::size_t key) {
    Cells names(width);
    std::set<std::string> taken;
    for (std::size_t column = 0; column < width; ++column) {
        std::string name = column < header.size() ? header[column] : "";
        const bool blank = std::ranges::all_of(body, [column](auto& row) { return row.cell(column).empty(); });
        if (column == key || (name.empty() && (blank || (column == 0 && !header.empty())))) {
            continue;
        }
        name = name.empty() ? columnName(column) : name;
        while (!taken.insert(name).second) {
            name += " (" + columnName(column) + ")";
        }
        names[column] = name;
    }
    return names;
}

} // namespace

VertexFinder::VertexFinder(Graph graph, bool byId, const Control& control) : graph_(std::move(graph)), byId_(byId) {
    const auto ids = std::ranges::find(graph_.attributes(), "id", &Attribute::name);
    StopPoll poll(control);
    for (Element v = 0; byId && ids != graph_.attributes().end() && v < graph_.vertexCount(); ++v) {
        poll();
        if (!ids->values[v].empty() && ids_.add(ids->values[v]) == std::ssize(vertexOfId_)) {
            vertexOfId_.push_back(v);
        }
    }
}

std::optional<Element> VertexFinder::find(std::string_view key) const {
    const auto vertex = findExactly(key);
    return vertex ? vertex : findExactly(plainInteger(key));
}

std::optional<Element> VertexFinder::findExactly(std::string_view key) const {
    if (!byId_) {
        return graph_.find(key);
    }
    const Element id = ids_.find(key);
    return id == noElement ? std::nullopt : std::optional(vertexOfId_[id]);
}

VertexLayout findVertexLayout(Reading& reading, const TableSample& sample, const Graph& graph) {
    reading.line = 0;
    if (sample.width < 2) {
        throw Error("A table of vertices needs a column of labels and at least one more.");
    }
    const VertexFinder byLabel(graph, false, reading.control);
    const VertexFinder byId(graph, true, reading.control);
    const std::span<const SampleRow> rows = sample.rows;
    std::size_t first = 0;
    const auto isTitle = [&](const SampleRow& row) {
        const bool misfit = sample.dialect.separator == ' ' && !isKeyName(row.cell(0)) && !parseNumber(row.cell(0)) &&
                            row.cells.size() > sample.width;
        // R heads a single column with its name alone.
        const bool namesColumn = sample.width == 2 && row.cells.size() == 1 && wordsOf(row.cell(0)).size() == 1 &&
                                 byLabel.find(rows[first + 1].cell(0));
        const std::string_view nextKey = rows[first + 1].cell(0);
        const bool aboveHeader = isKeyName(nextKey) && !byLabel.find(nextKey) && !isKeyName(row.cell(0));
        return (aboveHeader || (!row.cell(0).empty() && (row.filled() < 2 || misfit) && !namesColumn)) &&
               !byLabel.find(row.cell(0));
    };
    while (first + 1 < rows.size() && isTitle(rows[first]) && rows[first + 1].cells.size() <= sample.width + 8) {
        ++first;
    }
    reportTitles(reading, rows.first(first));
    Cells header = isVertexHeader(rows.subspan(first), byLabel, byId) ? rows[first++].cells : Cells();
    if (header.size() + 1 == sample.width && !isKeyName(header[0])) { // R names no column of row names.
        header.insert(header.begin(), "");
    }
    const std::span<const SampleRow> body = rows.subspan(first);

    // The first column is the key, unless one that is named like a key does better, or it only numbers the rows.
    VertexLayout layout{.finder = byLabel, .firstRow = first};
    std::int64_t best = 0;
    for (std::size_t column = 0; column < sample.width; ++column) {
        if (column > 0 && (column >= header.size() || !isKeyName(header[column]))) {
            continue;
        }
        for (const VertexFinder* finder : {&byLabel, &byId}) {
            const auto hits =
                std::ranges::count_if(body, [&](auto& row) { return finder->find(row.cell(column)).has_value(); });
            if (hits > best || (hits > 0 && layout.key == 0 && column > 0 && header[0].empty())) {
                best = hits;
                layout.finder = *finder;
                layout.key = column;
            }
        }
    }
    layout.names = attributeNames(header, body, std::max(sample.width, header.size()), layout.key);
    if (header.empty()) {
        Cells named = layout.names;
        std::erase(named, "");
        reading.warn("The table has no header, so its values are called " + listed(named) + ".");
    }
    return layout;
}

} // namespace divscope::io
