#pragma once

#include "ui/window/pane_group.h"

#include <QSplitter>

namespace divscope::ui {

/// Places every pane, and remembers where.
class PaneBoard final : public QSplitter {
    Q_OBJECT
public:
    /// `notice` goes over the results, so that the setup keeps its full height.
    PaneBoard(Controller& controller, QWidget* notice);

    QList<Pane*> panes() const;
    PaneGroup* groupOf(const QString& pane) const;
    /// All but the setup.
    QWidget* results() const { return results_; }

    void reveal(const QString& pane);
    void toggleMaximised(PaneGroup* group);
    void resetLayout();
    void saveLayout() const;

private:
    PaneGroup* addGroup(const QList<Pane*>& panes);
    QSplitter* split(Qt::Orientation orientation, const QList<QWidget*>& parts, const QList<int>& shares);
    void restoreLayout();
    void showOpenGroups();

    QList<PaneGroup*> groups_;
    /// Inner ones first, each with its default sizes.
    QList<std::pair<QSplitter*, QList<int>>> splitters_;
    QWidget* results_ = nullptr;
    PaneGroup* maximised_ = nullptr;
};

} // namespace divscope::ui
