#include "ui/figures/legend.h"

#include "ui/figures/saved_painter.h"

#include <qcustomplot.h>

namespace divscope::ui {

constexpr double legendRow = 15;

QPen penOf(const Style& style) {
    if (style.line <= 0) {
        return Qt::NoPen;
    }
    return {style.colour, style.line, style.dash, style.dash == Qt::SolidLine ? Qt::RoundCap : Qt::FlatCap,
            Qt::RoundJoin};
}

QCPScatterStyle scatterOf(const Style& style, const Theme& theme) {
    constexpr std::array shapes{QCPScatterStyle::ssNone, QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare,
                                QCPScatterStyle::ssDiamond, QCPScatterStyle::ssTriangleInverted};
    // These make the shapes look equally large.
    constexpr std::array scales{1.0, 1.0, 0.88, 1.25, 1.0};
    const auto mark = static_cast<std::size_t>(style.mark);
    const bool ring = style.hollow && style.size > 8;
    const QBrush fill = ring ? QBrush() : QBrush(style.hollow ? theme.surface : style.colour);
    return {shapes.at(mark), QPen(style.colour, ring ? 1.6 : 1), fill, style.size * scales.at(mark)};
}

static double sampleWidth(const Style& style) {
    if (!style.colour.isValid() && !style.fill.isValid()) {
        return 0;
    }
    return style.line > 0 ? 20 : 14;
}

Legend::Legend(const std::vector<Series>& series, const Theme& theme, double width) : theme_(theme) {
    const QFontMetricsF metrics(theme.font);
    QPointF at;
    for (const Series& one : series) {
        if (one.name.isEmpty()) {
            continue;
        }
        const double needed = sampleWidth(one.style) + metrics.horizontalAdvance(one.name);
        if (at.x() > 0 && at.x() + needed > width) {
            at = {0, at.y() + legendRow};
        }
        entries_.push_back({one.name, one.style, at});
        at.rx() += needed + (sampleWidth(one.style) > 0 ? 11 : 6);
        height_ = at.y() + legendRow;
    }
}

void Legend::paint(QCPPainter& painter, QPointF corner) const {
    const SavedPainter saved(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(theme_.font);
    for (const auto& [name, style, at] : entries_) {
        const double width = sampleWidth(style);
        const QPointF middle = corner + at + QPointF(width / 2 - 2, legendRow / 2);
        if (style.bar > 0 || style.fill.isValid()) {
            painter.fillRect(QRectF(middle - QPointF(4.5, 4.5), QSizeF(9, 9)),
                             style.bar > 0 ? style.colour : style.fill);
        }
        if (style.line > 0) {
            painter.setPen(penOf(style));
            painter.QPainter::drawLine(middle - QPointF(8, 0), middle + QPointF(8, 0));
        }
        if (style.mark != Mark::None) {
            Style sample = style;
            sample.size = std::min(style.size, 9.0);
            const QCPScatterStyle scatter = scatterOf(sample, theme_);
            scatter.applyTo(&painter, QPen());
            scatter.drawShape(&painter, middle);
        }
        painter.setPen(theme_.muted);
        painter.drawText(corner + at + QPointF(width, legendRow / 2 + 4), name);
    }
}

} // namespace divscope::ui
