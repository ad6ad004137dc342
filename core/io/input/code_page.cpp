#include "core/io/input/code_page.h"

#include <uchardet.h>

#include <algorithm>
#include <memory>

namespace divscope::io {
namespace {

bool isBeyondAscii(char c) {
    return (c & 0x80) != 0;
}

/// The cells that have bytes beyond ASCII. Numbers and English headers would drown the little evidence in a table.
std::string foreignCells(std::string_view bytes) {
    constexpr std::string_view separators = "\n\t,;\"<>";
    std::string cells;
    while (cells.size() < 1 << 16) {
        const auto foreign = static_cast<std::size_t>(std::ranges::find_if(bytes, isBeyondAscii) - bytes.begin());
        if (foreign == bytes.size()) {
            break;
        }
        const std::size_t begin = bytes.find_last_of(separators, foreign) + 1;
        const std::size_t end = std::min(bytes.find_first_of(separators, foreign), bytes.size());
        cells.append(bytes.substr(begin, end - begin).substr(0, 1 << 16)) += ' ';
        bytes.remove_prefix(end);
    }
    return cells;
}

/// Whether, in Windows-1252, one language has all these letters. uchardet misjudges a few short names of this kind.
bool fitsWesternLanguage(std::string_view cells) {
    const auto fits = [cells](std::string_view letters) {
        constexpr std::string_view signs =
            "\x80\x85\x91\x92\x93\x94\x96\x97\xA0\xA7\xA9\xAA\xAE\xB0\xB2\xB4\xB5\xB7\xBA";
        int run = 0;
        return std::ranges::all_of(cells, [&](char c) {
            run = isBeyondAscii(c) ? run + 1 : 0;
            const char lower = (c & 0xC0) == 0xC0 && c != '\xDF' ? static_cast<char>(c | 0x20) : c;
            return run == 0 || (run < 4 && (letters.find(lower) != letters.npos || signs.find(c) != signs.npos));
        });
    };
    // French, German, Spanish, Catalan, Portuguese, Italian, the Nordic languages and Icelandic.
    return std::ranges::any_of(
        std::initializer_list<std::string_view>{
            "\xE0\xE2\xE7\xE8\xE9\xEA\xEB\xEE\xEF\xF4\xF9\xFB\xFC\x9C", "\xE4\xF6\xFC\xDF\xE9\xE8\xE2",
            "\xE1\xE9\xED\xF3\xFA\xF1\xFC", "\xE0\xE7\xE8\xE9\xED\xEF\xF2\xF3\xFA\xFC",
            "\xE0\xE1\xE2\xE3\xE7\xE9\xEA\xED\xF3\xF4\xF5\xFA", "\xE0\xE8\xE9\xEC\xF2\xF9",
            "\xE4\xE5\xE6\xE9\xF6\xF8\xFC", "\xE1\xE6\xE9\xED\xF0\xF3\xF6\xFA\xFD\xFE"},
        fits);
}

} // namespace

std::string detectCodePage(std::string_view bytes) {
    const std::string cells = foreignCells(bytes);
    if (fitsWesternLanguage(cells)) {
        return std::string(westernCodePage);
    }
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), cells.data(), cells.size());
    uchardet_data_end(detector.get());
    const std::string name = uchardet_get_charset(detector.get());
    const bool western = name.empty() || name == "WINDOWS-1252" || name == "ISO-8859-1" || name == "ISO-8859-15" ||
                         name == "ISO-8859-3" || name == "UTF-8";
    return western ? std::string(westernCodePage) : name;
}

} // namespace divscope::io
