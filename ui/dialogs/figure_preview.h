#pragma once

#include "ui/control/job.h"

#include <QImage>
#include <QWidget>

namespace divscope::ui {

/// Shows a picture in its middle, drawn on a worker whenever its size or invalidate() calls for a new one.
class FigurePreview final : public QWidget {
public:
    /// Runs on the worker, and gets the room in device pixels. If it throws, the preview is blank.
    using Renderer = std::function<QImage(QSize room, const Control&)>;

    /// `prepare` runs on the GUI thread, to copy all that the renderer reads.
    FigurePreview(const QString& name, std::function<Renderer()> prepare);
    void invalidate();

private:
    void paintEvent(QPaintEvent* event) override;
    void render();
    void display(QImage image);

    std::function<Renderer()> prepare_;
    QImage image_;
    QSize room_;
    bool rendering_ = false;
    JobBoard jobs_;
    Job job_{jobs_};
};

} // namespace divscope::ui
