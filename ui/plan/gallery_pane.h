#pragma once

#include "ui/map/backdrop_cache.h"
#include "ui/panes/pane.h"
#include "ui/plan/gallery.h"

class QComboBox;
class QScrollBar;
class QSpinBox;

namespace divscope::ui {

/// The gallery, to scroll through. A click selects a plan, which the map then shows large.
class GalleryPane final : public Pane {
    Q_OBJECT
public:
    explicit GalleryPane(Controller& controller);

    bool isFigure() const override { return true; }
    QSize minimumSizeHint() const override { return {150, 90}; }
    /// What is on the screen. Empty until the plans are sorted and the graph is laid out.
    const std::optional<Gallery>& gallery() const { return gallery_; }
    /// From the gallery's coordinates to the pane's.
    QPointF pixelOf(QPointF inGallery) const;

private:
    void refresh(Changes changes) override;
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

    void sortPlans();
    void arrange();
    void scrollToSelection();
    /// −1 also while the tiles are those of an earlier run.
    int tileUnder(QPointF pixel) const;
    QString tooltipOfTile(int tile) const;

    QComboBox* shelf_;
    QSpinBox* shortlistSize_;
    QScrollBar* scroll_;
    /// The scene that the overview was made of, which stays on show until the next one is sorted.
    std::shared_ptr<Scene> shown_;
    std::shared_ptr<const Overview> overview_;
    std::optional<Gallery> gallery_;
    int sortedShortlistSize_ = 0;
    int followedSolution_ = -1;
    BackdropCache backdrop_;
    Job sortJob_;
};

} // namespace divscope::ui
