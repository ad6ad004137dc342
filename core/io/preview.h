#pragma once

#include "divscope/io.h"

namespace divscope {

struct FormatName {
    std::string name; ///< As `--format` spells it.
    std::string title;
};

std::vector<FormatName> readableFormats();

/// The format that TableOptions are for.
inline constexpr std::string_view edgeListFormat = "edgelist";

/// The start of a file, cut up as a table.
struct TablePreview {
    std::string format{};   ///< As given, or else as detected.
    bool hasRoles = false;  ///< Whether it is read by the roles of its columns, as edges, points and long pairs are.
    TableOptions options{}; ///< Those given, with the rest as detected.
    std::vector<std::string> header{};
    std::vector<std::vector<std::string>> rows{};
};

/// Reads only the first lines. Throws Error if the file cannot be read.
TablePreview previewTable(const std::string& path, const ReadOptions& options, int rowCount = 20);

} // namespace divscope
