#pragma once

#include "ui/figures/chart.h"

class QPainter;

namespace divscope::ui {

/// Draws a chart on any painter, on any thread. A plot is a widget, so the GUI thread lays it out and records the
/// strokes; the caller's thread does the slow part, which is to paint them. Throws Cancelled on a stop.
void printChart(QPainter& painter, Chart chart, const Canvas& canvas, const Control& control);

} // namespace divscope::ui
