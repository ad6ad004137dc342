#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace divscope {

/// Letters beyond ASCII must match exactly.
bool sameIgnoringCase(std::string_view a, std::string_view b);

/// In any letter case.
bool hasExtension(std::string_view path, std::string_view extension);

std::string joinedWith(const std::vector<std::string>& parts, std::string_view separator);

/// "a, b and c", cut short where there are many.
std::string listOfNames(const std::vector<std::string>& names);

/// The words as one line for a POSIX shell.
std::string shellWords(const std::vector<std::string>& words);

} // namespace divscope
