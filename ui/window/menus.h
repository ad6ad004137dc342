#pragma once

#include "ui/control/controller.h"

#include <QMenu>

// Each fills one menu of the window. An action's object name is how the toolbar and the tests find it.
namespace divscope::ui {

class MainWindow;

void fillFileMenu(QMenu& menu, MainWindow& window);
void fillEditMenu(QMenu& menu, MainWindow& window);
void fillViewMenu(QMenu& menu, MainWindow& window);
void fillRunMenu(QMenu& menu, MainWindow& window);
void fillHelpMenu(QMenu& menu, MainWindow& window);

/// `keys` is like "Right; F11".
QAction* addCommand(QMenu& menu, const QString& name, const QString& text, const QString& keys,
                    const std::function<void()>& run);

} // namespace divscope::ui
