#pragma once

#include "ui/control/scene.h"

#include <QString>

// What the table of sites and the report say about single sites.
namespace divscope::ui {

/// How hard the table and the report both try to prove a site essential.
inline constexpr int essentialEffort = 3;

/// Those in some plan and those that the user has forbidden by name, or else all. The most used come first.
Set listedSites(const Scene& scene, bool all);
/// "Required", "Forbidden", "Essential" or nothing. `essential` is ascending.
QString standingOf(const Problem& problem, const Set& essential, Element site);

} // namespace divscope::ui
