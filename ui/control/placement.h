#pragma once

#include "core/instance/instance.h"

#include <QRectF>

namespace divscope::ui {

enum class LayoutKind : std::uint8_t {
    Automatic, ///< The file's coordinates, or else Forces.
    Forces,
    Blocks ///< By the first partition, or else Automatic.
};

/// Where the graph view puts the vertices.
struct Placement {
    struct Caption {
        Point at;
        std::string text;
    };
    std::vector<Point> points;
    QRectF bounds;
    bool trueToScale = false; ///< Its aspect ratio has a meaning and must be kept.
    std::vector<Caption> captions;
};

using PlacementPtr = std::shared_ptr<const Placement>;

bool isPartition(const ConstraintSpec& spec);
/// The index of the first constraint that cuts the vertices into blocks.
std::optional<int> firstPartition(const ProblemSettings& settings);

/// `onDraft` gets a quick layout to show while a slow one is computed.
PlacementPtr placeVertices(const Instance& instance, LayoutKind kind, const Control& control,
                           const std::function<void(PlacementPtr)>& onDraft = {});

} // namespace divscope::ui
