#pragma once

namespace divscope::ui {

class MainWindow;

/// A bubble named "tour" that walks through the three layouts, while the window stays usable. It deletes itself at the
/// end.
void startTour(MainWindow& window);

} // namespace divscope::ui
