#pragma once

#include "core/io/tables/sample.h"

namespace divscope::io {

/// Where the numbers of an adjacency matrix are in a table.
struct MatrixLayout {
    std::size_t titles = 0;      ///< Rows of the sample that stand above the matrix.
    std::size_t firstRow = 0;    ///< The sample's first row of numbers.
    std::size_t firstColumn = 0; ///< 1 if the rows have names.
    std::size_t columns = 0;     ///< Of numbers.
    Cells columnNames{};         ///< Empty if there are none.
};

/// The best reading of a sample as a matrix, whether or not it is one. The sample must have a row.
MatrixLayout findMatrixLayout(const TableSample& sample, std::optional<bool> header);

enum class Likeness : std::uint8_t { Edges, RatherEdges, RatherMatrix, Matrix };

/// A small square of numbers can be either a matrix or a few edges with weights.
Likeness matrixLikeness(const TableSample& sample, const MatrixLayout& layout);

/// Whether a column's name stands for the row of this name and index. R and pandas rewrite or number the columns.
bool namesRow(std::string_view columnName, std::string_view rowName, std::size_t index);

} // namespace divscope::io
