#pragma once

#include "ui/map/graph_frame.h"

class QPainter;

namespace divscope::ui {

/// All that no run changes: the edges, thinned to what the picture can hold, and a dot for every vertex.
/// Safe on a worker. `hairlines` are one device pixel wide, which is many times quicker to draw.
void paintBackdrop(QPainter& painter, const GraphFrame& frame, const Theme& theme, bool hairlines,
                   const Control& control = {});

} // namespace divscope::ui
