#pragma once

#include "ui/control/scene.h"
#include "ui/plan/overview.h"

#include <QString>

// How the gallery, the comparison and the report speak of a plan. All of it is plain text.
namespace divscope::ui {

/// "Plan 7", or "Earlier plan".
QString titleOf(const Plan& plan);
/// What f counts, in the user's words: "population covered", "total distance (km)".
QString valueNoun(const Instance& instance);
/// "98.4%", of the best known.
QString shareText(const Scene& scene, Value value);
/// The column that the first budget adds up. Empty with no budget.
QString costNoun(const Instance& instance);
QString costText(const Instance& instance, const Set& members);
/// "3 sites".
QString elementsText(const Instance& instance, std::int64_t count);
QString targetsText(const Instance& instance, std::int64_t count);
/// Whether a set keeps to the constraints, with all that is required and nothing that is forbidden.
bool isAllowed(const Problem& problem, const Set& ascendingMembers);

} // namespace divscope::ui
