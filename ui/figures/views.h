#pragma once

#include "core/store/table.h"
#include "ui/figures/chart.h"

namespace divscope::ui {

/// A figure that the window shows and that can be exported.
struct View {
    QString name; ///< As `--view` spells it.
    QString title;
    Changes reads;                               ///< Beyond the run, the options and the theme.
    Chart (*chart)(const Scene&, const Canvas&); ///< Null for the graph.
    Table (*table)(const Scene&);
};

const std::vector<View>& views();
/// Throws Error with the names that there are.
const View& viewNamed(const QString& name);

} // namespace divscope::ui
