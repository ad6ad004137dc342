#pragma once

#include "ui/map/backdrop_cache.h"
#include "ui/panes/figure_pane.h"
#include "ui/plan/difference.h"

class QComboBox;
class QSpinBox;

namespace divscope::ui {

/// The selected plan against another.
class DifferencePane final : public FigurePane {
    Q_OBJECT
public:
    explicit DifferencePane(Controller& controller);

    /// What is on the screen. Empty until the graph is laid out.
    const std::optional<DifferenceFigure>& figure() const { return figure_; }

private:
    void refresh(Changes changes) override;
    Hit hitAt(QPointF pixel) const override;
    QRectF plotArea() const override { return figure_ ? figure_->maps.front().frame.area() : QRectF(); }
    Qt::Orientations zoomable() const override { return Qt::Horizontal | Qt::Vertical; }
    void paintEvent(QPaintEvent* event) override;

    std::array<QSpinBox*, 2> plans_;
    QComboBox* arrangement_;
    QWidget* controls_;
    QAction* automaticRival_;
    std::optional<DifferenceFigure> figure_;
    BackdropCache backdrop_;
};

} // namespace divscope::ui
