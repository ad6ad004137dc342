#pragma once

#include "ui/figures/legend.h"

#include <qcustomplot.h>

namespace divscope::ui {

/// Draws a Chart, on the screen or on any painter.
class ChartPlot final : public QCustomPlot {
public:
    explicit ChartPlot(QWidget* parent = nullptr);

    /// Redraws only the live layer if nothing else has changed.
    void display(Chart chart, const Canvas& canvas);
    void print(QCPPainter& painter, Chart chart, const Canvas& canvas);

    const Chart& chart() const { return chart_; }
    Hit hitAt(QPointF pixel) const;
    QPointF pixelOf(QPointF at) const;

private:
    class Drawing;

    void arrange();
    void setUpAxis(QCPAxis& target, const std::optional<Axis>& axis);
    void plotSeries(bool live);
    void paintCells(QCPPainter& painter, bool live) const;
    void paintNotes(QCPPainter& painter, bool live) const;
    void paintHeading(QCPPainter& painter) const;

    Chart chart_;
    Canvas canvas_;
    Legend legend_;
};

} // namespace divscope::ui
