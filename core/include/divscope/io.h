#pragma once

#include "divscope/graph.h"

namespace divscope {

/// What a file holds.
struct Dataset {
    std::string name{};   ///< The file's name without its folder.
    std::string format{}; ///< As `--format` spells it.
    /// For a set system: one vertex per set, and no edges.
    Graph graph{};
    std::shared_ptr<const SetSystem> sets{};
    /// What was merged, dropped, ignored or assumed, a sentence each.
    std::vector<std::string> warnings{};
    /// The flags of the command line that read it the same way again.
    std::vector<std::string> readingFlags{};
};

/// How to read an edge table. What is left empty is detected. Columns count from 0.
struct TableOptions {
    std::optional<char> separator{}; ///< ' ' stands for any run of blanks.
    std::optional<bool> header{};
    std::optional<int> sourceColumn{};
    std::optional<int> targetColumn{};
    std::optional<int> weightColumn{}; ///< −1 for none.
    bool operator==(const TableOptions&) const = default;
};

struct ReadOptions {
    std::string format{}; ///< Empty: detect it from the content.
    TableOptions table{};
};

/// Reads any supported format, packed or not. Throws Error with the file's name, the line and the cause.
Dataset readDataset(const std::string& path, const ReadOptions& options = {}, const Control& control = {});

/// Adds the columns of a vertex table, whose first column holds labels, as attributes. Without a header they are called
/// "column2", "column3" and so on. A pair such as "x" and "y" becomes the coordinates. A column "label" or "name"
/// renames vertices that have only numbers, and so renumbers them.
Dataset joinAttributes(Dataset dataset, const std::string& path, const Control& control = {});

} // namespace divscope
