#pragma once

#include "ui/export/save.h"

#include <QTimer>
#include <QWidget>

class QProgressBar;

namespace divscope::ui {

/// Writes files one per turn of the event loop, with progress and a way to stop. Plots are widgets, so they cannot be
/// drawn on a worker. It is visible only while it works.
class TaskBar final : public QWidget {
    Q_OBJECT
public:
    TaskBar();
    void start(std::vector<FileTask> tasks, const QString& destination);
    bool busy() const { return timer_.isActive(); }

signals:
    void ended(const QString& message);
    void failed(const QString& message);

private:
    void runNext();
    void finish();

    std::vector<FileTask> tasks_;
    int done_ = 0;
    QString destination_;
    QTimer timer_;
    QProgressBar* progress_;
};

/// A new folder in `parent`, named `stem` or `stem-2` and so on, so that nothing is overwritten. Throws Error.
QString makeFreshFolder(const QString& parent, const QString& stem);

} // namespace divscope::ui
