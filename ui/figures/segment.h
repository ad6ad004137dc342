#pragma once

#include <QLineF>

#include <algorithm>

namespace divscope::ui {

inline double squaredLength(QPointF vector) {
    return QPointF::dotProduct(vector, vector);
}

inline double squaredDistanceToSegment(QPointF point, const QLineF& segment) {
    const QPointF along = segment.p2() - segment.p1();
    const double share = QPointF::dotProduct(point - segment.p1(), along) / std::max(squaredLength(along), 1e-9);
    return squaredLength(segment.pointAt(std::clamp(share, 0.0, 1.0)) - point);
}

} // namespace divscope::ui
