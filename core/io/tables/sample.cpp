#include "core/io/tables/sample.h"

#include <algorithm>
#include <map>

namespace divscope::io {
namespace {

constexpr std::size_t sampledRows = 300;

/// The start of a line, without quoted text and without a closing dictionary or comment.
std::string bareLine(std::string_view line, bool& quoted) {
    std::string bare;
    line = line.substr(0, std::min({line.find(" {"), line.find(" # "), std::size_t{2000}}));
    for (std::size_t i = 0; i < line.size(); ++i) {
        if (line[i] == '"' && (quoted || i == 0 || std::string_view("\" \t,;|").find(line[i - 1]) != line.npos)) {
            quoted = !quoted;
            bare += 'q';
        } else if (!quoted) {
            bare += line[i];
        }
    }
    return bare;
}

std::vector<std::string> bareLines(Reading& reading, bool withComments) {
    std::vector<std::string> sample;
    for (Lines lines(reading); sample.size() < sampledRows && lines.nextContent("");) {
        const std::string_view content = trimmed(lines.text());
        if (withComments || !looksLikeComment(content)) {
            bool quoted = false;
            sample.push_back(bareLine(lines.text(), quoted));
            // A cell may run over several lines.
            for (Lines ahead = lines; quoted && sample.back().size() < 2000 && ahead.next();) {
                sample.back() += 'q' + bareLine(ahead.text(), quoted);
            }
        }
    }
    return sample;
}

/// In "a b 0,5" the comma is a decimal mark.
bool isSplitBy(std::string_view line, char separator) {
    const std::size_t first = line.find(separator);
    if (first == std::string_view::npos || separator != ',') {
        return first != std::string_view::npos && (separator != '\t' || trimmed(line).find('\t') != line.npos);
    }
    const std::vector<std::string_view> words = wordsOf(line);
    if (words.size() < 3 || words[0].find(',') != line.npos) {
        return true;
    }
    const auto isPlain = [](std::string_view word) { return word.find(',') == word.npos || parseNumber(word); };
    const bool numbered = parseNumber(words[0]) && parseNumber(words[1]);
    return !std::ranges::all_of(words, isPlain) || (!numbered && words[1].find(',') != line.npos);
}

/// Whether tabs and spaces are used alike, as in "1\t2 5" or "1\t\t2", or in some lines each.
bool mixesBlanks(std::span<const std::string> lines) {
    const auto isNumber = [](std::string_view word) { return parseNumber(word).has_value(); };
    bool spacedNames = false;
    bool untabbed = false;
    for (const std::string& line : lines) {
        const std::string_view content = trimmed(line);
        const std::vector<std::string_view> words = wordsOf(content);
        const auto cells = static_cast<std::size_t>(std::ranges::count(content, '\t') + 1);
        if (cells > 1 && words.size() > cells && std::ranges::all_of(words, isNumber)) {
            return true;
        }
        spacedNames = spacedNames || (cells > 1 && words.size() > cells);
        untabbed = untabbed || (cells == 1 && words.size() > 1);
    }
    const auto isAligned = [](const std::string& line) { return wordsOf(line).size() == 2; };
    return (untabbed && !spacedNames) || std::ranges::all_of(lines, isAligned);
}

char detectSeparator(Reading& reading) {
    std::vector<std::string> lines = bareLines(reading, false);
    lines = lines.empty() ? bareLines(reading, true) : lines;
    for (const char separator : {'\t', ';', '|', ','}) {
        const auto splits = [separator](const std::string& line) { return isSplitBy(line, separator); };
        const std::span<const std::string> body(std::ranges::find_if(lines, splits), lines.end());
        const auto count = static_cast<std::size_t>(std::ranges::count_if(body, splits));
        // Titles may come first, but then a lone line is too little to go by.
        if (2 * count > body.size() ? lines.size() - body.size() <= std::min<std::size_t>(2 * count - 1, 10)
                                    : count == 1 && lines.size() == 2 && wordsOf(lines[1]).size() == 1) {
            return separator == '\t' && mixesBlanks(body) ? ' ' : separator;
        }
    }
    return ' ';
}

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
    const TableSample plain = sampleWith(reading, {separator});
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

bool holdsWholeNumbers(std::span<const SampleRow> rows, std::size_t column) {
    return holdsNumbers(rows, column) && std::ranges::all_of(rows, [column](const SampleRow& row) {
               return isMissing(row.cell(column)) || isInteger(plainInteger(row.cell(column)));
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
