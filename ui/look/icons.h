#pragma once

#include <QIcon>

namespace divscope::ui {

/// resources/icons/NAME.svg, in the ink of whatever theme is current when it is painted.
QIcon themedIcon(const QString& name);

} // namespace divscope::ui
