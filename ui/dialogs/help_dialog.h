#pragma once

#include "ui/dialogs/dialog.h"

namespace divscope::ui {

/// The words of the window, and the keys of its actions.
class HelpDialog final : public Dialog {
public:
    HelpDialog(const QList<QAction*>& actions, QWidget* parent);
};

} // namespace divscope::ui
