#pragma once

#include "ui/map/graph_figure.h"
#include "ui/panes/figure_pane.h"

#include <QImage>

class QComboBox;
class QLineEdit;

namespace divscope::ui {

/// The graph. Its backdrop is painted on a worker and kept; until a new one arrives, the old one is stretched to fit.
class GraphPane final : public FigurePane {
    Q_OBJECT
public:
    explicit GraphPane(Controller& controller);

    /// What is on the screen. Empty until the graph is laid out.
    const std::optional<GraphFigure>& figure() const { return figure_; }

private:
    struct Backdrop {
        GraphFrame frame;
        Theme theme;
        double pixelRatio = 1;
        QImage image{};
    };

    void refresh(Changes changes) override;
    Hit hitAt(QPointF pixel) const override;
    QRectF plotArea() const override { return figure_ ? figure_->frame.area() : QRectF(); }
    Qt::Orientations zoomable() const override { return Qt::Horizontal | Qt::Vertical; }
    void paintEvent(QPaintEvent* event) override;

    void requestBackdrop();
    void find(const QString& text);
    void centreOn(Element element);

    QLineEdit* search_;
    QComboBox* layout_;
    std::optional<GraphFigure> figure_;
    Backdrop backdrop_;
    Backdrop requested_;
    Job backdropJob_;
};

} // namespace divscope::ui
