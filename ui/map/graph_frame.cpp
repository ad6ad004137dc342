#include "ui/map/graph_frame.h"

#include <cmath>

namespace divscope::ui {

/// In pixels, from a sample. Infinite with no edges.
static double medianEdgeLength(const GraphFrame& frame) {
    const std::span<const Edge> edges = frame.graph().edges();
    std::vector<double> lengths{std::numeric_limits<double>::infinity()};
    for (std::size_t i = 0; i < edges.size(); i += edges.size() / 200 + 1) {
        lengths.push_back(frame.lineOf(edges[i]).length());
    }
    const auto middle = lengths.begin() + (std::ssize(lengths) - 1) / 2;
    std::ranges::nth_element(lengths, middle);
    return *middle;
}

GraphFrame::GraphFrame(Graph graph, PlacementPtr placement, QRectF area, QRectF zoom)
    : graph_(std::move(graph)), placement_(std::move(placement)), area_(area) {
    const double margin = std::min(18.0, std::min(area.width(), area.height()) / 8);
    const QRectF room =
        area.adjusted(1.5 * margin, margin, -1.5 * margin, placement_->captions.empty() ? -margin : -1.4 * margin);
    const QRectF& bounds = placement_->bounds;
    constexpr double unbounded = std::numeric_limits<double>::infinity();
    const double acrossFit = bounds.width() > 0 ? room.width() / bounds.width() : unbounded;
    const double downFit = bounds.height() > 0 ? room.height() / bounds.height() : unbounded;
    const double even = std::isfinite(std::min(acrossFit, downFit)) ? std::min(acrossFit, downFit) : 1;
    // A computed layout has no true shape, so it may stretch to use the room.
    const double stretched = even * (placement_->trueToScale ? 1 : 2);
    const double across = std::min(acrossFit, stretched);
    const double down = std::min(downFit, stretched);

    transform_ = QTransform(across, 0, 0, -down, room.center().x() - across * bounds.center().x(),
                            room.center().y() + down * bounds.center().y());
    transform_ *=
        QTransform::fromTranslate(-area.left() - zoom.left() * area.width(), -area.top() - zoom.top() * area.height());
    transform_ *= QTransform::fromScale(1 / zoom.width(), 1 / zoom.height());
    transform_ *= QTransform::fromTranslate(area.left(), area.top());

    const double spacing = std::sqrt(area.width() * area.height() / std::max(graph_.vertexCount(), 1)) / zoom.width();
    radius_ = std::clamp(std::min(spacing / 12, std::max(medianEdgeLength(*this) / 6, 2.0)), 0.5, 7.0);
}

static double squaredLength(QPointF vector) {
    return QPointF::dotProduct(vector, vector);
}

Element GraphFrame::vertexNear(QPointF pixel, std::span<const int> counts) const {
    double nearest = std::pow(radius_ + 7, 2);
    Element found = noElement;
    for (Element v = 0; v < graph_.vertexCount(); ++v) {
        if (const double distance = squaredLength(pixelOf(v) - pixel) - (counts[v] > 0 ? 16 : 0); distance < nearest) {
            nearest = distance;
            found = v;
        }
    }
    return found;
}

Element GraphFrame::edgeNear(QPointF pixel) const {
    double nearest = 25;
    Element found = noElement;
    const std::span<const Edge> edges = graph_.edges();
    // Beyond this many, edges lie too thick to point at, and the search would hold up the pointer.
    constexpr int searchable = 500'000;
    for (Element e = 0; e < std::ssize(edges) && std::ssize(edges) <= searchable; ++e) {
        const QLineF line = lineOf(edges[e]);
        const QPointF along = line.p2() - line.p1();
        const double share = QPointF::dotProduct(pixel - line.p1(), along) / std::max(squaredLength(along), 1e-9);
        if (const double distance = squaredLength(line.pointAt(std::clamp(share, 0.0, 1.0)) - pixel);
            distance < nearest) {
            nearest = distance;
            found = e;
        }
    }
    return found;
}

bool GraphFrame::showsSameAs(const GraphFrame& other) const {
    return placement_ == other.placement_ && graph_.edges().data() == other.graph_.edges().data() &&
           area_ == other.area_ && transform_ == other.transform_;
}

} // namespace divscope::ui
