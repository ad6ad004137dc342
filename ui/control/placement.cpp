#include "ui/control/placement.h"

#include "core/layout/layout.h"
#include "core/problem/intersection.h"
#include "core/problem/partition_matroid.h"

#include <algorithm>

namespace divscope::ui {

static QRectF boundsOf(const std::vector<Point>& points) {
    if (points.empty()) {
        return {};
    }
    const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
    const auto [low, high] = std::ranges::minmax(points, {}, &Point::y);
    return {QPointF(left.x, low.y), QPointF(right.x, high.y)};
}

static std::shared_ptr<Placement> placementOf(std::vector<Point> points, bool trueToScale) {
    const QRectF bounds = boundsOf(points);
    return std::make_shared<Placement>(Placement{std::move(points), bounds, trueToScale, {}});
}

static PlacementPtr placeByBlock(const Instance& instance, int matroid) {
    const auto& partition =
        dynamic_cast<const PartitionMatroid&>(*matroidsOf(instance.problem().constraint())[matroid]);
    const auto placement = placementOf(blockLayout(partition.blockOf()), false);
    std::vector<std::vector<Point>> blocks(partition.capacities().size());
    for (Element v = 0; v < partition.size(); ++v) {
        blocks[partition.blockOf()[v]].push_back(placement->points[v]);
    }
    for (int block = 0; block < std::ssize(blocks); ++block) {
        if (!blocks[block].empty()) {
            const QRectF box = boundsOf(blocks[block]);
            placement->captions.push_back({{box.center().x(), box.top()}, instance.blockName(matroid, block)});
        }
    }
    return placement;
}

bool isPartition(const ConstraintSpec& spec) {
    return spec.kind->hasBlocks;
}

std::optional<int> firstPartition(const ProblemSettings& settings) {
    for (int i = 0; i < std::ssize(settings.constraints) && !settings.onEdges(); ++i) {
        if (isPartition(settings.constraints[i])) {
            return i;
        }
    }
    return std::nullopt;
}

PlacementPtr placeVertices(const Instance& instance, LayoutKind kind, const Control& control,
                           const std::function<void(PlacementPtr)>& onDraft) {
    const Graph& graph = instance.graph();
    if (const auto matroid = firstPartition(instance.settings()); matroid && kind == LayoutKind::Blocks) {
        return placeByBlock(instance, *matroid);
    }
    if (kind != LayoutKind::Forces && !graph.coordinates().empty()) {
        return placementOf({graph.coordinates().begin(), graph.coordinates().end()}, true);
    }
    if (!suitsForceLayout(graph)) {
        return placementOf(quickLayout(graph, control), false);
    }
    if (onDraft) {
        onDraft(placementOf(quickLayout(graph, control), false));
    }
    return placementOf(forceLayout(graph, control), false);
}

} // namespace divscope::ui
