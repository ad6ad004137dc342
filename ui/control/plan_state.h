#pragma once

#include "divscope/basics.h"

namespace divscope::ui {

/// What the user has marked among the plans.
struct PlanState {
    std::vector<Set> starred{}; ///< By their members, ascending, so that a star outlasts a change of the settings.
    bool operator==(const PlanState&) const = default;
};

} // namespace divscope::ui
