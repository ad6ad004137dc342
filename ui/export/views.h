#pragma once

#include "ui/figures/view.h"

namespace divscope::ui {

/// All that the export dialog and `plot --view` offer.
const std::vector<View>& views();
/// Throws Error with the names that there are.
const View& viewNamed(const QString& name);

} // namespace divscope::ui
