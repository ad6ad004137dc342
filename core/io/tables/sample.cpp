#include "core/io/tables/sample.h"

#include "core/io/tables/separator.h"

#include <algorithm>
#include <map>

namespace divscope::io {
namespace {

TableSample sampleWith(Reading& reading, Dialect dialect) {
    TableSample sample{.dialect = dialect};
    std::map<std::size_t, int> widths;
    std::size_t cells = 0;
    try {
        for (Rows rows(reading, dialect); sample.rows.size() < sampledRows && cells < 4 * maxColumns;) {
            if (!rows.next()) {
                sample.isWhole = true;
                break;
            }
            sample.rows.push_back({Cells(rows.cells().begin(), rows.cells().end()), reading.line});
            cells += rows.cells().size();
            // The later width wins a tie, since titles come first.
            if (const std::size_t width = rows.cells().size();
                ++widths[width] >= widths[sample.width] || sample.width == 1) {
                sample.width = width > 1 || sample.width == 0 ? width : sample.width;
            }
        }
    } catch (const Error&) {
        if (sample.rows.empty()) {
            throw;
        }
    }
    return sample;
}

} // namespace

std::size_t SampleRow::filled() const {
    return cells.size() - std::ranges::count(cells, "");
}

TableSample sampleTable(Reading& reading) {
    const std::optional<char> given = reading.options.table.separator;
    const char separator = given ? *given : detectSeparator(reading);
    TableSample plain = sampleWith(reading, {separator});
    const std::span<const SampleRow> rows = plain.rows;
    if (holdsNumbers(rows.subspan(rows.size() / 2), 0)) {
        return plain;
    }
    return sampleWith(reading, {separator, std::max<std::size_t>(plain.width, 2)});
}

bool holdsNumbers(std::span<const SampleRow> rows, std::size_t column) {
    const auto isNumber = [column](const SampleRow& row) { return parseNumber(row.cell(column)).has_value(); };
    return std::ranges::any_of(rows, isNumber) && std::ranges::all_of(rows, [&](const SampleRow& row) {
               return isNumber(row) || isMissing(row.cell(column));
           });
}

std::string columnName(std::size_t column) {
    return "column" + std::to_string(column + 1);
}

bool columnHolds(std::span<const SampleRow> rows, std::size_t column, std::string_view value) {
    return std::ranges::any_of(rows, [&](const SampleRow& row) { return row.cell(column) == value; });
}

void reportTitles(Reading& reading, std::span<const SampleRow> titles) {
    if (!titles.empty()) {
        std::string first;
        for (const std::string& cell : titles[0].cells) {
            first += cell + ' ';
        }
        reading.warn("Ignored " + counted(std::ssize(titles), "line") + " above the table, from " + inQuotes(first) +
                     " in line " + std::to_string(titles[0].line) + ".");
    }
}

} // namespace divscope::io
