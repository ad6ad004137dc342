#pragma once

#include "ui/control/controller.h"

class QMenu;

namespace divscope::ui {

void toggleStar(Controller& controller, Set members);
/// Makes a solution plan B, or lets it go if it is, and shows the comparison.
void compareWith(Controller& controller, int solution);

/// Adds what can be done with an element or a solution: require or forbid it, star it, ask why not, break on it.
void addSelectionActions(QMenu& menu, Controller& controller, Selection selection);
/// A menu that deletes itself, and that closes when another run makes its entries stale.
QMenu* makeContextMenu(QWidget* parent, Controller& controller);

} // namespace divscope::ui
