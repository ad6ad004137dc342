#pragma once

#include "ui/control/scene.h"

#include <QString>

namespace divscope::ui {

struct CodeLine {
    int depth = 0;
    QString text;
    QString values{}; ///< As they stand at the cursor.
    bool current = false;
};

/// The running algorithm in plain text, with the line that made the latest step lit.
std::vector<CodeLine> pseudocodeOf(const Scene& scene);

} // namespace divscope::ui
