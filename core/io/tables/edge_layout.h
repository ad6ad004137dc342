#pragma once

#include "core/io/tables/sample.h"

namespace divscope::io {

/// Where the edges are in a table.
struct EdgeLayout {
    std::size_t titles = 0;   ///< Rows of the sample that stand above the header, or above the edges.
    std::size_t firstRow = 0; ///< The sample's first row of edges.
    Cells header{};           ///< Empty if there is none. It may come from a comment.
    bool headerIsGuess = false;
    std::size_t source = 0;
    std::size_t target = 1;
    std::optional<std::size_t> weight{};
};

/// Follows the options, and detects the rest.
EdgeLayout findEdgeLayout(Reading& reading, const TableSample& sample);

/// The columns with names such as "Source" and "Target".
std::optional<std::pair<std::size_t, std::size_t>> findEndColumns(const Cells& header);

} // namespace divscope::io
