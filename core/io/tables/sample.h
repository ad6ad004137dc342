#pragma once

#include "core/io/tables/rows.h"

namespace divscope::io {

inline constexpr std::size_t sampledRows = 300;

using Cells = std::vector<std::string>;

struct SampleRow {
    Cells cells{};
    std::int64_t line = 0;

    /// Empty beyond the row's end.
    std::string_view cell(std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : "";
    }
    std::size_t filled() const;
};

/// The first rows of a table, from which its shape is judged.
struct TableSample {
    Dialect dialect{};
    std::vector<SampleRow> rows{};
    std::size_t width = 0; ///< The most usual number of cells.
    bool isWhole = false;
};

/// Detects the separator, unless the options give it. A faulty row ends the sample, and is left for a reader to meet.
TableSample sampleTable(Reading& reading);

/// Whether the column has numbers, and besides them only missing values.
bool holdsNumbers(std::span<const SampleRow> rows, std::size_t column);
bool columnHolds(std::span<const SampleRow> rows, std::size_t column, std::string_view value);
/// "column1" for the first column, where it has no name of its own.
std::string columnName(std::size_t column);
/// Says that these rows above the table were ignored, if there are any.
void reportTitles(Reading& reading, std::span<const SampleRow> titles);

} // namespace divscope::io
