#pragma once

#include "ui/control/controller.h"

class QMenu;

namespace divscope::ui {

/// Adds what can be done with an element or a solution: ask why not, break on it, require or forbid it.
void addSelectionActions(QMenu& menu, Controller& controller, Selection selection);
/// A menu that deletes itself, and that closes when another run makes its entries stale.
QMenu* makeContextMenu(QWidget* parent, Controller& controller);

} // namespace divscope::ui
