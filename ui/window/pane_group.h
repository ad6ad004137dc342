#pragma once

#include "ui/panes/pane.h"

#include <QFrame>

class QBoxLayout;
class QMenu;
class QStackedWidget;
class QTabBar;

namespace divscope::ui {

/// A card with a tab for each of its panes, the current one's tools, and a menu.
class PaneGroup final : public QFrame {
    Q_OBJECT
public:
    explicit PaneGroup(const QList<Pane*>& panes);

    const QList<Pane*>& panes() const { return panes_; }
    Pane* current() const;
    bool isOpen(Pane* pane) const;
    bool hasOpenPane() const;
    void setOpen(Pane* pane, bool open);
    /// Opens it too.
    void setCurrent(Pane* pane);

signals:
    void openPanesChanged();
    void maximiseToggled();
    void exportRequested(const QString& view);

private:
    void showCurrent();
    void fillMenu(QMenu& menu);

    QList<Pane*> panes_;
    QTabBar* tabs_;
    QStackedWidget* stack_;
};

} // namespace divscope::ui
