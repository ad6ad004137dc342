#include "ui/dialogs/task_bar.h"

#include "ui/look/wording.h"
#include "ui/widgets/controls.h"

#include <QDir>

namespace divscope::ui {

TaskBar::TaskBar() : progress_(makeProgressBar("Files written")) {
    QToolButton* stop = makeToolButton("Stop writing", "Stop after this file", "close");
    setLayout(row({progress_, stop}));
    hide();
    connect(&timer_, &QTimer::timeout, this, &TaskBar::runNext);
    connect(stop, &QToolButton::clicked, this, [this] {
        finish();
        emit ended("Stopped after " + counted(done_, "file") + " in " + destination_);
    });
}

void TaskBar::start(std::vector<FileTask> tasks, const QString& destination) {
    tasks_ = std::move(tasks);
    done_ = 0;
    destination_ = destination;
    progress_->setRange(0, static_cast<int>(tasks_.size()));
    progress_->setValue(0);
    setVisible(tasks_.size() > 1);
    timer_.start();
}

void TaskBar::finish() {
    timer_.stop();
    tasks_.clear();
    hide();
}

void TaskBar::runNext() {
    try {
        tasks_[done_]();
    } catch (const std::exception& error) {
        finish();
        emit failed(QString::fromUtf8(error.what()));
        return;
    }
    progress_->setValue(++done_);
    if (done_ == std::ssize(tasks_)) {
        finish();
        emit ended("Saved " + (done_ > 1 ? counted(done_, "file") + " in " : QString()) + destination_);
    }
}

QString makeFreshFolder(const QString& parent, const QString& stem) {
    const QDir folder(parent);
    QString name = stem;
    for (int number = 2; folder.exists(name); ++number) {
        name = stem + '-' + QString::number(number);
    }
    if (!folder.mkdir(name)) {
        throw Error(
            ("Cannot make a folder in \"" + parent + "\": it may be read-only, or the disk full.").toStdString());
    }
    return folder.filePath(name);
}

} // namespace divscope::ui
