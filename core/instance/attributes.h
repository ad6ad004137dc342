#pragma once

#include "core/settings/settings.h"

namespace divscope {

/// The attribute that a user means: by its name in any letter case, or else the only column of a table that had no
/// header, which adds to `notes`. Throws SettingError with the names that there are.
const Attribute& attributeNamed(const Graph& graph, const std::string& name, SettingError::Field field,
                                std::vector<std::string>& notes);

/// The attribute as numbers, 0 where a vertex has none. Throws SettingError.
std::vector<double> weightsIn(const Graph& graph, const Attribute& attribute, std::vector<std::string>& notes);

/// The vertices, split by the values of an attribute.
struct Grouping {
    /// By number where all are numbers, otherwise by code point. The empty value comes last.
    std::vector<std::string> values;
    std::vector<int> groupOf;
};

Grouping groupingBy(const Attribute& attribute);

} // namespace divscope
