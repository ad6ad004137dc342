#pragma once

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QToolButton>

#include <variant>

// Standard controls, made the same way everywhere. Each gets an accessible name and a tooltip.
// A click on a button or a list leaves the focus where it was, so that Space and the arrows go on driving the run.
namespace divscope::ui {

template <class Widget>
Widget* described(Widget* widget, const QString& name, const QString& tip) {
    widget->setAccessibleName(name);
    // As rich text, so that Qt wraps it.
    widget->setToolTip("<p>" + tip.toHtmlEscaped() + "</p>");
    return widget;
}

/// Plain text that wraps. `role` selects its style: heading, title, muted or error.
QLabel* makeLabel(const QString& text = {}, const char* role = "");
/// Hides the label while there is nothing to say.
void showText(QLabel* label, const QString& text);
QSpinBox* makeSpinBox(const QString& name, const QString& tip, int low, int high);
QDoubleSpinBox* makeDecimalBox(const QString& name, const QString& tip, double low, double high, int decimals);
QComboBox* makeComboBox(const QString& name, const QString& tip, const QStringList& items = {});
/// For a pane's header.
QComboBox* makeFlatComboBox(const QString& name, const QString& tip, const QStringList& items);
QCheckBox* makeCheckBox(const QString& text, const QString& tip);
QPushButton* makeButton(const QString& text, const QString& tip);
/// With an icon, `name` is not shown.
QToolButton* makeToolButton(const QString& name, const QString& tip, const QString& icon = {});
QProgressBar* makeProgressBar(const QString& name);
/// A negative share is unknown.
void showProgress(QProgressBar* bar, double share);

/// Each shows a value without signalling it as the user's.
void display(QSpinBox* box, int value);
void display(QDoubleSpinBox* box, double value);
void displayItems(QComboBox* box, const QStringList& items, int current);

/// A text becomes a label, and `stretch` fills what room is left.
using LayoutPart = std::variant<std::monostate, QWidget*, QLayout*, QString>;
inline constexpr std::monostate stretch;
QBoxLayout* row(std::initializer_list<LayoutPart> parts);
QBoxLayout* column(std::initializer_list<LayoutPart> parts);
QWidget* widgetOf(QLayout* layout);

/// For a window's destructor. A number box commits its text when it is hidden, and would call what is already gone.
void silenceNumberBoxes(const QWidget& window);

} // namespace divscope::ui
