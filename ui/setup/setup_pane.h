#pragma once

#include "ui/panes/pane.h"

namespace divscope::ui {

/// All the settings, over the result.
class SetupPane final : public Pane {
public:
    explicit SetupPane(Controller& controller);
    QSize minimumSizeHint() const override { return {236, 200}; }
};

} // namespace divscope::ui
