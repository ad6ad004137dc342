#pragma once

#include "divscope/basics.h"

namespace divscope {

/// An Error that knows which control to stand beside.
class SettingError : public Error {
public:
    enum class Field : std::uint8_t { Graph, Objective, Constraint, Elements, Solutions, Parameter, Optimum };
    SettingError(Field where, const std::string& message) : Error(message), field(where) {}
    Field field;
};

/// A setting whose text cannot be read at all, as opposed to one that is out of range.
class MalformedSetting : public SettingError {
public:
    using SettingError::SettingError;
};

/// Throws SettingError unless 2 ≤ r ≤ maxSolutions.
void checkSolutionCount(int r);

} // namespace divscope
