#pragma once

class QLayout;
class QWidget;

namespace divscope::ui {

class MainWindow;

/// The menus, the choice of layout, the work under way and the most used commands.
QLayout* makeTopBar(MainWindow& window);
/// The buttons that drive the run, before the timeline. Their actions are the menus', which must be there.
QWidget* makeTransportBar(MainWindow& window);

} // namespace divscope::ui
