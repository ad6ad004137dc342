#include "ui/map/graph_backdrop.h"

#include "ui/look/wording.h"

#include <QPainter>

#include <cmath>

namespace divscope::ui {

constexpr double mostEdgesDrawn = 40'000;
constexpr int mostDotsDrawn = 60'000;

/// The same share of 0..1 for an index every time, so that zooming in only ever adds to the picture.
static double lotOf(std::size_t index) {
    return static_cast<double>((index * 0x9E3779B97F4A7C15ULL) >> 40U) / (1U << 24U);
}

static bool mayCross(const QLineF& line, const QRectF& area) {
    return std::max(line.x1(), line.x2()) >= area.left() && std::min(line.x1(), line.x2()) <= area.right() &&
           std::max(line.y1(), line.y2()) >= area.top() && std::min(line.y1(), line.y2()) <= area.bottom();
}

/// Estimated from a sample: the edges in view, and how many times over they would ink the picture.
static std::pair<double, double> edgeLoad(const GraphFrame& frame) {
    const std::span<const Edge> edges = frame.graph().edges();
    const QRectF& area = frame.area();
    const std::size_t stride = edges.size() / 20'000 + 1;
    double count = 0;
    double length = 0;
    for (std::size_t i = 0; i < edges.size(); i += stride) {
        if (const QLineF line = frame.lineOf(edges[i]); mayCross(line, area)) {
            count += static_cast<double>(stride);
            length += static_cast<double>(stride) * std::min(line.length(), area.width());
        }
    }
    return {count, length / std::max(area.width() * area.height(), 1.0)};
}

/// Returns the share of the edges that it drew.
static double paintEdges(QPainter& painter, const GraphFrame& frame, const Theme& theme, bool hairlines,
                         const Control& control) {
    constexpr double mostInk = 1.2;
    const auto [count, ink] = edgeLoad(frame);
    const double kept = std::min({1.0, mostInk / std::max(ink, 1e-9), mostEdgesDrawn / std::max(count, 1.0)});
    const double alpha = std::clamp(0.07 / std::max(ink * kept, 1e-9), 0.13, count < 200 ? 1 : 0.6);
    const double thinning = hairlines ? painter.device()->devicePixelRatioF() : 1;
    painter.setPen(QPen(withAlpha(theme.faint, std::min(alpha * thinning, 1.0)), hairlines ? 0 : 0.9));
    const std::span<const Edge> edges = frame.graph().edges();
    for (std::size_t i = 0; i < edges.size(); ++i) {
        if (lotOf(i) < kept) {
            control.throwIfStopped();
            if (const QLineF line = frame.lineOf(edges[i]); mayCross(line, frame.area())) {
                painter.drawLine(line);
            }
        }
    }
    return kept;
}

static void paintVertexDots(QPainter& painter, const GraphFrame& frame, const Theme& theme, const Control& control) {
    const double radius = frame.radius();
    const QRectF reach = frame.area().adjusted(-radius, -radius, radius, radius);
    std::vector<QPointF> dots;
    for (Element v = 0; v < frame.graph().vertexCount(); ++v) {
        if (reach.contains(frame.pixelOf(v))) {
            dots.push_back(frame.pixelOf(v));
        }
    }
    const double kept = mostDotsDrawn / std::max(static_cast<double>(dots.size()), 1.0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.faint);
    for (std::size_t i = 0; i < dots.size(); ++i) {
        control.throwIfStopped();
        if (lotOf(i) >= kept) {
            continue;
        }
        if (radius < 1) {
            painter.fillRect(QRectF(dots[i].x() - radius, dots[i].y() - radius, 2 * radius, 2 * radius), theme.faint);
        } else {
            painter.drawEllipse(dots[i], radius, radius);
        }
    }
}

void paintBackdrop(QPainter& painter, const GraphFrame& frame, const Theme& theme, bool hairlines,
                   const Control& control) {
    painter.setRenderHint(QPainter::Antialiasing);
    const double kept = paintEdges(painter, frame, theme, hairlines, control);
    paintVertexDots(painter, frame, theme, control);

    painter.setFont(theme.font);
    painter.setPen(theme.muted);
    const QFontMetricsF metrics(theme.font);
    QList<QRectF> taken;
    for (const auto& [at, text] : frame.placement()->captions) {
        const QString shown = displayText(text, 24);
        QRectF box(0, 0, metrics.horizontalAdvance(shown) + 4, 14);
        box.moveCenter(frame.pixelOf(at) + QPointF(0, frame.radius() + 10));
        if (frame.area().contains(box.center()) && taken.size() < 200 &&
            std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); })) {
            painter.drawText(box, Qt::AlignCenter, shown);
            taken << box;
        }
    }
    if (kept < 1) {
        painter.drawText(frame.area().adjusted(0, 0, -6, -2),
                         Qt::AlignRight | (taken.isEmpty() ? Qt::AlignBottom : Qt::AlignTop),
                         percent(std::max(kept, 0.001)) + " of the edges drawn");
    }
}

} // namespace divscope::ui
