#pragma once

namespace divscope::ui {

class MainWindow;

/// Tells of what is open now, and from then on of all that the controller opens, saves or fails at.
void announceNews(MainWindow& window);

} // namespace divscope::ui
