#pragma once

#include "ui/control/scene.h"

namespace divscope::ui {

/// A few pages on the plans at the end of the scene's run, as the bytes of a PDF. It computes what the scene lacks.
/// `command` repeats the run. It needs a QGuiApplication, and is safe on a worker.
std::string reportPdf(Scene scene, const std::string& command, const Control& control = {});

} // namespace divscope::ui
