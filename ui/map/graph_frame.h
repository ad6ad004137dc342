#pragma once

#include "ui/figures/canvas.h"

#include <QTransform>

namespace divscope::ui {

/// Where the vertices fall in a picture. Cheap to copy, and safe to hand to a worker.
class GraphFrame {
public:
    GraphFrame() = default;
    GraphFrame(Graph graph, PlacementPtr placement, QRectF area, QRectF zoom);

    const Graph& graph() const { return graph_; }
    const PlacementPtr& placement() const { return placement_; }
    const QRectF& area() const { return area_; }
    const QTransform& transform() const { return transform_; }
    /// Of an unused vertex.
    double radius() const { return radius_; }

    QPointF pixelOf(Point point) const {
        return {transform_.m11() * point.x + transform_.dx(), transform_.m22() * point.y + transform_.dy()};
    }
    QPointF pixelOf(Element vertex) const { return pixelOf(placement_->points[vertex]); }
    QLineF lineOf(Edge edge) const { return {pixelOf(edge.u), pixelOf(edge.v)}; }

    /// Both give noElement where nothing is within reach. A used vertex lies over the rest, and is preferred.
    Element vertexNear(QPointF pixel, std::span<const int> counts) const;
    Element edgeNear(QPointF pixel) const;
    bool showsSameAs(const GraphFrame& other) const;

private:
    Graph graph_;
    PlacementPtr placement_;
    QRectF area_;
    QTransform transform_;
    double radius_ = 1;
};

} // namespace divscope::ui
