#pragma once

#include "ui/control/scene.h"

namespace divscope::ui {

/// Scene::runCeiling of a run, at the effort of its settings.
std::optional<CeilingPoint> ceilingOf(const Run& run, const Control& control);

/// Works out at once both ceilings that the window gets in the background, up to the scene's best known value.
void fillCeilings(Scene& scene, const Control& control);

} // namespace divscope::ui
