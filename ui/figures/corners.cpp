#include "ui/figures/corners.h"

#include "ui/figures/segment.h"

namespace divscope::ui {

std::vector<QPointF> cornersOf(const std::vector<QPointF>& line, QSizeF tolerance) {
    if (line.size() < 3) {
        return line;
    }
    std::vector<QPointF> corners{line.front()};
    std::size_t from = 0;
    const auto offsetOf = [&](std::size_t i) {
        return QPointF((line[i].x() - line[from].x()) / tolerance.width(),
                       (line[i].y() - line[from].y()) / tolerance.height());
    };
    for (std::vector<std::size_t> ends{line.size() - 1}; !ends.empty();) {
        const QLineF chord({}, offsetOf(ends.back()));
        std::size_t furthest = from;
        double most = 1;
        for (std::size_t i = from + 1; i < ends.back(); ++i) {
            if (const double distance = squaredDistanceToSegment(offsetOf(i), chord); distance > most) {
                most = distance;
                furthest = i;
            }
        }
        if (furthest != from) {
            ends.push_back(furthest);
        } else {
            from = ends.back();
            ends.pop_back();
            corners.push_back(line[from]);
        }
    }
    return corners;
}

} // namespace divscope::ui
