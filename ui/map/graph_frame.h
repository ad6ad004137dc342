#pragma once

#include "ui/figures/canvas.h"

#include <QTransform>

namespace divscope::ui {

/// Where the sites and the targets fall in a picture, and how large they are. Cheap to copy, and safe on a worker.
class GraphFrame {
public:
    GraphFrame() = default;
    /// The scene must have a placement.
    GraphFrame(const Scene& scene, QRectF area, QRectF zoom = unzoomed);

    const Instance& instance() const { return *instance_; }
    const PlacementPtr& placement() const { return placement_; }
    const QRectF& area() const { return area_; }
    const QTransform& transform() const { return transform_; }
    /// A thumbnail has none.
    bool hasRoomForText() const { return area_.width() >= 240; }
    /// The elements are the graph's edges.
    bool onEdges() const;

    QPointF pixelOf(Point point) const {
        return {transform_.m11() * point.x + transform_.dx(), transform_.m22() * point.y + transform_.dy()};
    }
    QPointF pixelOf(Element site) const { return pixelOf(placement_->points[site]); }
    QPointF centreOf(Element element) const { return onEdges() ? lineOf(element).center() : pixelOf(element); }
    /// Of an unused site.
    double radius() const { return radius_; }

    /// The graph's edges, or else the placement's pairs.
    std::size_t lineCount() const { return edges_.empty() ? placement_->pairs.size() : edges_.size(); }
    QLineF lineOf(std::size_t line) const;

    /// 0 where the targets have no place in the picture.
    int targetCount() const { return static_cast<int>(targets_.size()); }
    QPointF pixelOfTarget(Element target) const { return pixelOf(targets_[target]); }
    /// The area follows the weight, but for the very lightest and heaviest.
    double radiusOfTarget(Element target) const;
    bool sizesByWeight() const { return meanWeight_ > 0; }

    /// Whether a length is the same number of pixels in all the picture, as near as the eye can tell.
    bool isEvenlyScaled() const { return evenlyScaled_; }
    /// The radius of the disc in which a site reaches every target. Empty where reach is no disc.
    std::optional<double> reachRadius() const;

    /// Both give noElement where nothing is near. A used site lies over the rest, and is preferred.
    Element elementNear(QPointF pixel, const std::function<bool(Element)>& isUsed) const;
    Element targetNear(QPointF pixel) const;
    /// Whether both have the same backdrop.
    bool showsSameAs(const GraphFrame& other) const;

private:
    void fit(QRectF zoom);
    Element edgeNear(QPointF pixel) const;

    std::shared_ptr<const Instance> instance_;
    PlacementPtr placement_;
    std::span<const Edge> edges_;
    std::span<const Point> targets_;
    std::span<const double> weights_;
    QRectF area_;
    QTransform transform_;
    double radius_ = 1;
    double meanWeight_ = 0;
    bool evenlyScaled_ = false;
};

} // namespace divscope::ui
