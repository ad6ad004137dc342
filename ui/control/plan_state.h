#pragma once

#include "divscope/basics.h"

#include <optional>

namespace divscope::ui {

enum class Shelf : std::uint8_t { All, Shortlist, Starred };

/// What the user has marked among the plans, and how they look at them. Only the stars are saved.
struct PlanState {
    std::vector<Set> starred{}; ///< By their members, ascending, so that a star outlasts a change of the settings.
    int shortlistSize = 4;
    Shelf shelf = Shelf::All; ///< What the gallery shows.
    /// Plan B, which the selected plan is compared with. Empty: the one that differs most from it.
    std::optional<int> rival{};
    bool sideBySide = false;
    bool operator==(const PlanState&) const = default;
};

} // namespace divscope::ui
