#include "core/io/tables/edge_layout.h"

#include "core/io/nodes.h"

#include <algorithm>
#include <utility>

namespace divscope::io {
namespace {

using RowSpan = std::span<const SampleRow>;

/// "from" for "From_Node_ID".
std::string endName(std::string_view cell) {
    std::string name = lettersAndDigits(cell);
    for (const std::string_view filler : {"id", "name", "label", "node", "vertex"}) {
        if (name.size() > filler.size() && name.ends_with(filler)) {
            name.resize(name.size() - filler.size());
        } else if (name.size() > filler.size() + 1 && name.starts_with(filler)) {
            name.erase(0, filler.size());
        }
    }
    return name;
}

bool isEndIn(RowSpan rows, std::string_view name) {
    return columnHolds(rows, 0, name) || columnHolds(rows, 1, name);
}

/// "Node 1" and "Node 2", or "gene_a" and "gene_b", above names of another kind.
bool isNumberedPair(const SampleRow& row, RowSpan below) {
    const std::string a = lettersAndDigits(row.cell(0));
    const std::string b = lettersAndDigits(row.cell(1));
    const std::string stem = a.substr(0, a.size() - 1);
    const auto sharesStem = [&stem](const SampleRow& other) {
        return lettersAndDigits(other.cell(0)).starts_with(stem);
    };
    const bool paired = (a == stem + '1' && b == stem + '2') || (a == stem + 'a' && b == stem + 'b');
    return paired && !stem.empty() && isLetter(stem[0]) &&
           2 * std::ranges::count_if(below, sharesStem) < std::ssize(below);
}

/// "u" and "v", or "i" and "j", above longer names.
bool isLetterPair(const SampleRow& row, RowSpan below) {
    return isOneOf(std::string(row.cell(0)) + ',' + std::string(row.cell(1)), {"u,v", "i,j"}) &&
           std::ranges::all_of(below, [](const SampleRow& other) { return other.cell(0).size() > 1; });
}

/// Whether a row without the usual names is a header all the same.
bool standsOut(const SampleRow& row, RowSpan below) {
    if (below.empty() || isEndIn(below, row.cell(1)) || (!row.cell(0).empty() && isEndIn(below, row.cell(0)))) {
        return false;
    }
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        if (!isMissing(row.cells[column]) && !parseNumber(row.cells[column]) && holdsNumbers(below, column) &&
            (column > 1 || !parseNumber(row.cell(1 - column)))) {
            return true;
        }
    }
    return isNumberedPair(row, below) || isLetterPair(row, below);
}

/// R and pandas put row numbers first, under an empty name or under none.
bool hasRowNumbers(const SampleRow& header, RowSpan below, std::size_t width) {
    if (width < 3 || below.empty() || header.cells.size() + (header.cell(0).empty() ? 0 : 1) != width) {
        return false;
    }
    return header.cell(0).empty() ||
           (!parseNumber(header.cell(0)) && holdsNumbers(below, 0) && below[0].cell(0) == "1" &&
            !columnHolds(below.subspan(1), 0, "1") && (below.size() < 2 || below[1].cell(0) == "2"));
}

bool isTitle(const SampleRow& row, RowSpan below, const TableSample& sample) {
    if (row.filled() < 2) {
        return !isEndIn(below, row.cell(0)) || row.cells.size() < 2;
    }
    const RowSpan late = below.subspan(below.size() / 2);
    const bool numbered = holdsNumbers(late, 0) && holdsNumbers(late, 1);
    const auto isWordy = [](const SampleRow& other) { return !parseNumber(other.cell(0)); };
    if (numbered && isWordy(row) && !isEndIn(below, row.cell(0))) {
        return row.cells.size() != sample.width || (isWordy(below[0]) && !isEndIn(below.subspan(1), below[0].cell(0)));
    }
    return sample.dialect.separator == ' ' && row.cells.size() > sample.width && !parseNumber(row.cell(sample.width)) &&
           !isEndIn(below, row.cell(0)) && isWordy(row);
}

void findHeader(EdgeLayout& layout, const TableSample& sample, std::optional<bool> wanted) {
    const RowSpan rows = sample.rows;
    const RowSpan top = rows.first(std::min(rows.size(), mostTitles + 1));
    auto named = std::ranges::find_if(top, [](const SampleRow& row) { return findEndColumns(row.cells).has_value(); });
    // In "a,source" and "source,target", these are the vertices of a flow network.
    if (named != top.end() && named != top.begin() &&
        (isEndIn(rows.subspan(named - top.begin() + 1), named->cell(0)) ||
         isEndIn({top.begin(), named}, named->cell(0)) || isEndIn({top.begin(), named}, named->cell(1)))) {
        named = top.end();
    }
    std::size_t& first = layout.titles;
    if (named != top.end()) {
        first = named - top.begin();
    }
    while (named == top.end() && first + 1 < top.size() && isTitle(rows[first], rows.subspan(first + 1), sample) &&
           (rows[first].filled() < 2 || !hasRowNumbers(rows[first], rows.subspan(first + 1), sample.width))) {
        ++first;
    }
    const RowSpan below = rows.subspan(first + 1);
    const bool numbered = hasRowNumbers(rows[first], below, sample.width);
    layout.firstRow = first;
    if (wanted.value_or(named != top.end() || numbered || standsOut(rows[first], below))) {
        layout.header = rows[layout.firstRow++].cells;
        layout.headerIsGuess = !wanted && named == top.end();
        if (numbered && layout.header.size() < sample.width) {
            layout.header.insert(layout.header.begin(), "");
        }
        layout.source = numbered ? 1 : 0;
        layout.target = layout.source + 1;
    }
}

/// Such as "# time source target", as the last line above the table.
Cells commentedHeader(Reading& reading, const TableSample& sample) {
    std::string_view comment;
    for (Lines lines(reading); lines.nextContent("") && looksLikeComment(trimmed(lines.text()));) {
        comment = lines.text().substr(std::min(lines.text().find_first_not_of("#%/ \t"), lines.text().size()));
    }
    Reading line;
    line.text = comment;
    Rows rows(line, sample.dialect);
    if (comment.find('"') != std::string_view::npos || comment.size() > 1000 || !rows.next()) {
        return {};
    }
    const Cells header(rows.cells().begin(), rows.cells().end());
    const auto ends = findEndColumns(header);
    return header.size() == sample.width && ends && ends->first + 1 == ends->second ? header : Cells();
}

std::optional<std::size_t> findWeightColumn(const EdgeLayout& layout, RowSpan body) {
    const auto isFree = [&](std::size_t column) { return column != layout.source && column != layout.target; };
    std::optional<std::size_t> best;
    for (std::size_t column = 0; column < layout.header.size(); ++column) {
        const std::string& name = layout.header[column];
        if (isFree(column) && weightRank(name) > (best ? weightRank(layout.header[*best]) : 0) &&
            (isOneOf(name, {"weight"}) || holdsNumbers(body, column))) {
            best = column;
        }
    }
    const std::size_t next = std::max(layout.source, layout.target) + 1;
    const auto isTime = [next](const SampleRow& row) { return parseCount(row.cell(next)) >= 500'000'000; };
    const auto isDictionary = [next](const SampleRow& row) { return row.cell(next).starts_with('{'); };
    const bool unnamed = layout.header.size() <= next && holdsNumbers(body, next) && !std::ranges::all_of(body, isTime);
    return unnamed || std::ranges::any_of(body, isDictionary) ? next : best;
}

std::size_t chosenColumn(std::optional<int> given, std::size_t detected, const TableSample& sample) {
    if (given && (*given < 0 || std::cmp_greater_equal(*given, sample.width))) {
        throw Error("There is no column " + std::to_string(std::int64_t{*given} + 1) + ": the table has " +
                    counted(static_cast<std::int64_t>(sample.width), "column") + ".");
    }
    return given ? *given : detected;
}

} // namespace

std::optional<std::pair<std::size_t, std::size_t>> findEndColumns(const Cells& header) {
    std::vector<std::string> names;
    std::ranges::transform(header, std::back_inserter(names), endName);
    const auto columnOf = [&names](Names wanted) {
        return static_cast<std::size_t>(std::ranges::find_first_of(names, wanted) - names.begin());
    };
    for (const auto& [source, target] : {std::pair{columnOf({"source", "src", "origin", "sender", "quelle", "origen"}),
                                                   columnOf({"target", "dst", "dest", "destination", "tgt", "trg",
                                                             "receiver", "recipient", "ziel", "cible", "destino"})},
                                         {columnOf({"from", "von"}), columnOf({"to", "nach"})},
                                         {columnOf({"ego"}), columnOf({"alter"})},
                                         {columnOf({"tail"}), columnOf({"head"})}}) {
        if (source < names.size() && target < names.size()) {
            return std::pair(source, target);
        }
    }
    return std::nullopt;
}

EdgeLayout findEdgeLayout(Reading& reading, const TableSample& sample) {
    EdgeLayout layout;
    if (sample.rows.empty()) {
        return layout;
    }
    const TableOptions& options = reading.options.table;
    findHeader(layout, sample, options.header);
    if (layout.header.empty() && !options.header) {
        layout.header = commentedHeader(reading, sample);
    }
    const RowSpan body = RowSpan(sample.rows).subspan(layout.firstRow);
    const auto hasArrow = [](const SampleRow& row) { return isOneOf(row.cell(1), {"->", "--", "<->", "-", "-->"}); };
    if (const auto ends = findEndColumns(layout.header)) {
        std::tie(layout.source, layout.target) = *ends;
    } else if (sample.width > 2 && std::ranges::all_of(body, hasArrow)) {
        layout.target = 2;
    }
    reading.line = 0;
    layout.source = chosenColumn(options.sourceColumn, layout.source, sample);
    layout.target = chosenColumn(options.targetColumn, layout.target, sample);
    if (!options.weightColumn) {
        layout.weight = findWeightColumn(layout, body);
    } else if (*options.weightColumn != -1) {
        layout.weight = chosenColumn(options.weightColumn, 0, sample);
    }
    return layout;
}

} // namespace divscope::io
