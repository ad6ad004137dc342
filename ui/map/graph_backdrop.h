#pragma once

#include "ui/map/graph_frame.h"

class QImage;
class QPainter;

namespace divscope::ui {

/// All that no run changes: the edges, thinned to what the picture can hold, and a mark for every site and target.
/// Safe on a worker.
void paintBackdrop(QPainter& painter, const GraphFrame& frame, const Theme& theme, const Control& control);
/// The same as a picture of the frame's area, with lines one pixel wide, which are many times quicker to draw.
QImage backdropImage(const GraphFrame& frame, const Theme& theme, double pixelRatio, const Control& control);

} // namespace divscope::ui
