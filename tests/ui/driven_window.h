#pragma once

#include "tests/support/scratch.h"
#include "tests/support/test_main.h"
#include "ui/figures/chart.h"
#include "ui/window/main_window.h"

namespace divscope::testing {

/// Waits until every job has ended and every view has caught up.
void settle(ui::Controller& controller);
/// Without the refine front, the ceilings and gliding, which most tests would only wait for.
void openQuietly(ui::Controller& controller, const std::string& path,
                 const std::function<void(Settings&)>& adjust = {});
/// The element of the open run that has this label.
Element elementNamed(const ui::Controller& controller, const std::string& label);

/// The control that a screen reader would call `name`, preferring a visible one. Throws if there is none.
template <class Control>
Control* control(const QWidget& parent, const QString& name) {
    Control* found = nullptr;
    for (Control* candidate : parent.findChildren<Control*>()) {
        if (candidate->accessibleName() == name && (found == nullptr || !found->isVisible())) {
            found = candidate;
        }
    }
    return found != nullptr ? found : throw std::runtime_error("no control is named " + name.toStdString());
}

/// Offscreen, no window manager gives the focus back when a list or a dialog closes.
void activate(QWidget& window);
/// Replaces what a box holds, and presses Enter unless that would press a dialog's button.
void typeInto(QWidget* box, const QString& text);
/// Without waiting for the window to be active: a job that ends meanwhile may open a dialog over it.
void typeAtOnce(QWidget* box, const QString& text);
/// Through the list that it opens.
void pick(QComboBox* box, const QString& item);
void click(QWidget* widget);
/// Of the file dialog that is open.
void answerFileDialog(const std::string& path);
/// All the visible text of the labels and text views within a widget.
QString textIn(const QWidget& parent);

/// The real window at 1366×768, as a first run shows it, with what a user does to it.
struct DrivenWindow {
    explicit DrivenWindow(const std::string& path = "sample:tiny", const std::function<void(Settings&)>& adjust = {});

    const ui::Scene& scene() const { return controller.scene(); }
    void settle() { testing::settle(controller); }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// As from its menu.
    void trigger(const QString& action);
    void type(const QString& controlName, const QString& text);
    /// Brought to the front.
    ui::Pane& pane(const QString& name);
    const ui::Chart& chart(const QString& view);
    /// At a point in the units of the chart's axes.
    void clickChart(const QString& view, QPointF at);
    /// Opens the context menu at a point of a chart, and picks the entry that starts with `entry`.
    void pickFromMenu(const QString& view, QPointF at, const QString& entry);
    QWidget& dialog(const QString& name);

    /// Forgets the preferences, and makes any warning from Qt fail the test.
    struct CleanSlate {
        CleanSlate();
        CleanSlate(const CleanSlate&) = delete;
        CleanSlate& operator=(const CleanSlate&) = delete;
        ~CleanSlate();
    } slate;
    ui::Controller controller;
    ui::MainWindow window;
};

/// n_v as the bars of the counts chart show it, in the order by label.
std::vector<int> plottedCounts(const ui::Chart& chart, int size);

} // namespace divscope::testing
