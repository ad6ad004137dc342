#pragma once

#include <string>
#include <vector>

namespace divscope {

/// Rows to be written as CSV or JSON.
struct Table {
    struct Column {
        std::string name;
        bool numeric = true; ///< Otherwise its cells are text, whatever they look like.
    };
    std::vector<Column> columns{};
    std::vector<std::vector<std::string>> rows{};
};

/// RFC 4180 with LF. Text that a spreadsheet would run as a formula gets a leading apostrophe.
std::string toCsv(const Table& table);

/// The shortest text that reads back as the same number.
std::string numberText(double number);

} // namespace divscope
