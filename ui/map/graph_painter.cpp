#include "ui/map/graph_figure.h"

#include <qcustomplot.h>

#include <map>

namespace divscope::ui {

static void drawDot(QPainter& painter, const GraphFigure::Dot& dot, QPointF at) {
    painter.setBrush(dot.fill.isValid() ? QBrush(dot.fill) : QBrush());
    painter.setPen(dot.outline.isValid() ? QPen(dot.outline, dot.fill.isValid() ? 0.9 : 1.3) : QPen(Qt::NoPen));
    painter.drawEllipse(at, dot.radius, dot.radius);
}

static void stampDots(QPainter& painter, const std::vector<GraphFigure::Dot>& dots) {
    const double ratio = painter.device()->devicePixelRatioF();
    std::map<std::tuple<double, QRgb, QRgb>, QImage> stamps;
    for (const GraphFigure::Dot& dot : dots) {
        const int half = qCeil(dot.radius + 1);
        QImage& stamp = stamps[{dot.radius, dot.fill.isValid() ? dot.fill.rgb() : 0, dot.outline.rgb()}];
        if (stamp.isNull()) {
            stamp = QImage(QSize(2 * half, 2 * half) * ratio, QImage::Format_ARGB32_Premultiplied);
            stamp.setDevicePixelRatio(ratio);
            stamp.fill(Qt::transparent);
            QPainter stampPainter(&stamp);
            stampPainter.setRenderHint(QPainter::Antialiasing);
            drawDot(stampPainter, dot, QPointF(half, half));
        }
        painter.drawImage(QPointF((dot.at * ratio).toPoint()) / ratio - QPointF(half, half), stamp);
    }
}

namespace {

/// Which patches of the picture are taken, to a few pixels.
class Occupancy {
public:
    explicit Occupancy(const QRectF& area)
        : area_(area), columns_(qCeil(area.width() / patch) + 1),
          taken_(static_cast<std::size_t>(columns_) * (qCeil(area.height() / patch) + 1)) {}

    bool isFree(const QRectF& box) const {
        bool free = area_.contains(box);
        forEachPatch(box, [&](int index) { free = free && !taken_[index]; });
        return free;
    }
    void take(const QRectF& box) {
        forEachPatch(box, [&](int index) { taken_[index] = true; });
    }

private:
    static constexpr double patch = 3;

    template <class Visit>
    void forEachPatch(const QRectF& box, const Visit& visit) const {
        const QRectF inside = (box & area_).translated(-area_.topLeft());
        for (int row = qRound(inside.top() / patch); row < qRound(inside.bottom() / patch); ++row) {
            for (int column = qRound(inside.left() / patch); column < qRound(inside.right() / patch); ++column) {
                visit(row * columns_ + column);
            }
        }
    }

    QRectF area_;
    int columns_;
    std::vector<bool> taken_;
};

} // namespace

static void paintGraphLabels(QPainter& painter, const GraphFigure& figure, const Theme& theme) {
    Occupancy room(figure.frame.area());
    for (const GraphFigure::Dot& dot : figure.dots) {
        room.take({dot.at - QPointF(dot.radius, dot.radius), dot.at + QPointF(dot.radius, dot.radius)});
    }
    const QFontMetricsF metrics(theme.font);
    painter.setFont(theme.font);
    for (const GraphFigure::Label& label : figure.labels) {
        const QSizeF size(metrics.horizontalAdvance(label.text) + 2, 11);
        const QRectF centred(label.at - QPointF(size.width(), size.height()) / 2, size);
        std::vector<QRectF> places;
        // The wider gap clears a ring around the vertex.
        for (const double gap : {label.clearance, label.clearance * 1.7}) {
            const QPointF reach(gap + size.width() / 2, gap + size.height() / 2);
            places.insert(places.end(), {centred.translated(reach.x(), 0), centred.translated(-reach.x(), 0),
                                         centred.translated(0, -reach.y()), centred.translated(0, reach.y())});
        }
        auto place = std::ranges::find_if(places, [&](const QRectF& box) { return room.isFree(box); });
        // The first label is the one that the user is looking for, and goes over whatever is there.
        if (place == places.end() && &label == figure.labels.data()) {
            place = std::ranges::find_if(places, [&](const QRectF& box) { return figure.frame.area().contains(box); });
        }
        if (place != places.end()) {
            room.take(place->adjusted(-2, 0, 2, 0));
            painter.fillRect(*place, withAlpha(theme.surface, 0.7));
            painter.setPen(label.strong ? theme.ink : theme.muted);
            painter.drawText(place->bottomLeft() + QPointF(1, -1.5), label.text);
        }
    }
}

void paintGraphFigure(QCPPainter& painter, const GraphFigure& figure, const Canvas& canvas, bool stamped) {
    painter.save();
    painter.setClipRect(figure.frame.area());
    painter.setRenderHint(QPainter::Antialiasing);
    for (const GraphFigure::Stroke& stroke : figure.strokes) {
        painter.setPen(QPen(stroke.colour, stroke.width, Qt::SolidLine, Qt::FlatCap));
        painter.drawLines(stroke.lines.data(), static_cast<int>(stroke.lines.size()));
    }
    if (stamped) {
        stampDots(painter, figure.dots);
    } else {
        for (const GraphFigure::Dot& dot : figure.dots) {
            drawDot(painter, dot, dot.at);
        }
    }
    paintGraphLabels(painter, figure, canvas.theme);
    painter.restore();
    Legend(figure.key, canvas.theme, canvas.size.width() - 16).paint(painter, {8, 0});
}

} // namespace divscope::ui
