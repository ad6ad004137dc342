#pragma once

#include "ui/control/scene.h"
#include "ui/look/theme.h"

#include <QRectF>

namespace divscope::ui {

inline constexpr QRectF unzoomed(0, 0, 1, 1);

/// Where and how a figure is drawn.
struct Canvas {
    Theme theme;
    QSize size;
    bool marks = true; ///< The cursor, the latest pick and the selection.
    /// The part in view, as shares of the whole from its top left corner.
    QRectF zoom = unzoomed;
};

/// What lies under the pointer, and what a click on it does.
struct Hit {
    QString tooltip{};
    Selection selection{};
    std::optional<int> position{};
    std::function<void(Settings&)> choose{};
};

} // namespace divscope::ui
