#include "core/text/words.h"

#include <algorithm>

namespace divscope {

bool sameIgnoringCase(std::string_view a, std::string_view b) {
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : int{c}; };
    return std::ranges::equal(a, b, {}, lower, lower);
}

bool hasExtension(std::string_view path, std::string_view extension) {
    return path.size() >= extension.size() && sameIgnoringCase(path.substr(path.size() - extension.size()), extension);
}

std::string joinedWith(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        text.append(i > 0 ? separator : "").append(parts[i]);
    }
    return text;
}

std::string listOfNames(const std::vector<std::string>& names) {
    constexpr std::size_t most = 16;
    if (names.size() < 2) {
        return joinedWith(names, "");
    }
    const std::size_t shown = std::min(names.size() - 1, most);
    const std::size_t left = names.size() - shown;
    return joinedWith({names.begin(), names.begin() + static_cast<std::ptrdiff_t>(shown)}, ", ") + " and " +
           (left == 1 ? names.back() : std::to_string(left) + " more");
}

static std::string shellWord(const std::string& word) {
    constexpr std::string_view safe = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,:/@%";
    if (!word.empty() && word.find_first_not_of(safe) == std::string::npos) {
        return word;
    }
    std::string text = "'";
    for (const char c : word) {
        text += c == '\'' ? std::string("'\\''") : std::string(1, c);
    }
    return text + "'";
}

std::string shellWords(const std::vector<std::string>& words) {
    std::vector<std::string> quotedWords(words.size());
    std::ranges::transform(words, quotedWords.begin(), shellWord);
    return joinedWith(quotedWords, " ");
}

} // namespace divscope
