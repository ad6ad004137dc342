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

/// The start of a file, cut up as an edge table would be.
struct TablePreview {
    TableOptions options{}; ///< Those given, with the rest as detected.
    std::vector<std::string> header{};
    std::vector<std::vector<std::string>> rows{};
};

/// Reads only the first lines. Throws Error if the file cannot be read.
TablePreview previewTable(const std::string& path, const TableOptions& options, int rowCount = 20);

} // namespace divscope
