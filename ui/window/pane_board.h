#pragma once

#include "ui/window/layouts.h"
#include "ui/window/pane_group.h"

#include <QSplitter>

namespace divscope::ui {

class Arrangement;

/// The setup, beside one layout of all the other panes.
class PaneBoard final : public QSplitter {
    Q_OBJECT
public:
    /// `notice` goes over the results, so that the setup keeps its full height.
    PaneBoard(Controller& controller, QWidget* notice);

    const QList<Pane*>& panes() const { return panes_; }
    /// In the layout on show.
    PaneGroup* groupOf(const QString& pane) const;
    /// All but the setup.
    QWidget* results() const { return results_; }

    const LayoutSpec& shownLayout() const { return layoutSpecs().at(static_cast<std::size_t>(shown_)); }
    void showLayout(LayoutId layout);
    bool isOpen(const QString& pane) const;
    void reveal(const QString& pane);
    void toggleMaximised(PaneGroup* group);
    /// Only the one on show.
    void resetLayout();
    void saveLayouts() const;

signals:
    void layoutChanged();
    /// A change of layout is one too.
    void openPanesChanged();

private:
    Arrangement& arrangement() const { return *arrangements_.at(static_cast<std::size_t>(shown_)); }
    Pane* paneNamed(const QString& name) const;
    void takePanes();

    QList<Pane*> panes_;
    PaneGroup* setup_ = nullptr;
    QWidget* results_ = nullptr;
    std::vector<Arrangement*> arrangements_;
    LayoutId shown_ = LayoutId::Explore;
};

} // namespace divscope::ui
