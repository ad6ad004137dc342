#pragma once

#include "ui/control/job.h"
#include "ui/export/save.h"

#include <QWidget>

class QProgressBar;

namespace divscope::ui {

/// Runs tasks in turn on a worker, with progress and a way to stop. It is visible only while it works for long.
class TaskBar final : public QWidget {
    Q_OBJECT
public:
    TaskBar();
    /// For tasks that write the file `destination`, or files in that folder.
    void save(std::vector<FileTask> tasks, const QString& destination);
    /// `whenDone` runs on the GUI thread, and gives the message for ended().
    void start(std::vector<FileTask> tasks, std::function<QString()> whenDone);
    bool busy() const { return busy_; }

signals:
    void ended(const QString& message);
    void failed(const QString& message);

private:
    void showState();

    QProgressBar* progress_;
    bool busy_ = false;
    int done_ = 0;
    JobBoard jobs_;
    Job job_{jobs_};
};

/// A new folder in `parent`, named `stem` or `stem-2` and so on, so that nothing is overwritten. Throws Error.
QString makeFreshFolder(const QString& parent, const QString& stem);

} // namespace divscope::ui
