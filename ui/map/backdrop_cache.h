#pragma once

#include "ui/control/job.h"
#include "ui/map/graph_frame.h"

#include <QImage>

class QWidget;

namespace divscope::ui {

/// A pane's backdrop, painted on a worker and kept. Until a new one arrives, the old one is stretched to fit.
class BackdropCache {
public:
    /// `pane` is repainted when a backdrop arrives.
    BackdropCache(JobBoard& jobs, QWidget& pane) : pane_(pane), job_(jobs) {}

    void request(const GraphFrame& frame);
    void paint(QPainter& painter, const GraphFrame& frame) const;

private:
    struct Backdrop {
        GraphFrame frame;
        Theme theme;
        double pixelRatio = 1;
        QImage image{};
    };

    QWidget& pane_;
    Backdrop shown_;
    Backdrop requested_;
    Job job_;
};

/// What a pane of maps shows while the scene has no placement.
void paintLayoutNotice(QPainter& painter, const QRect& area, const JobBoard& jobs);

} // namespace divscope::ui
