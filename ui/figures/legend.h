#pragma once

#include "ui/figures/chart.h"

class QCPPainter;
class QCPScatterStyle;
class QPen;

namespace divscope::ui {

QPen penOf(const Style& style);
QCPScatterStyle scatterOf(const Style& style, const Theme& theme);

/// The named series in rows that wrap, which QCustomPlot's legend cannot do by width.
class Legend {
public:
    Legend() = default;
    Legend(const std::vector<Series>& series, const Theme& theme, double width);

    double height() const { return height_; }
    void paint(QCPPainter& painter, QPointF corner) const;

private:
    struct Entry {
        QString name;
        Style style;
        QPointF at;
    };

    Theme theme_;
    std::vector<Entry> entries_;
    double height_ = 0;
};

} // namespace divscope::ui
