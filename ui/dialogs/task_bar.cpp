#include "ui/dialogs/task_bar.h"

#include "ui/explain/wording.h"
#include "ui/widgets/controls.h"

#include <QDir>

namespace divscope::ui {

TaskBar::TaskBar() : progress_(makeProgressBar("Progress of the export")) {
    QToolButton* stop = makeToolButton("Stop writing", "Stop. No file is left half written.", "close");
    setLayout(row({progress_, stop}));
    hide();
    connect(&jobs_, &JobBoard::statusChanged, this, &TaskBar::showState);
    connect(stop, &QToolButton::clicked, &jobs_, &JobBoard::stopAll);
}

void TaskBar::save(std::vector<FileTask> tasks, const QString& destination) {
    const QString files = tasks.size() > 1 ? counted(std::ssize(tasks), "file") + " in " : QString();
    start(std::move(tasks), [message = "Saved " + files + destination] { return message; });
}

void TaskBar::start(std::vector<FileTask> tasks, std::function<QString()> whenDone) {
    busy_ = true;
    done_ = 0;
    const auto work = [this, tasks = std::move(tasks), whenDone = std::move(whenDone)](const Reporter& reporter) {
        const Control& whole = reporter.control();
        for (int i = 0; i < std::ssize(tasks); ++i) {
            const auto report = [&](double part) { whole.report((i + part) / static_cast<double>(tasks.size())); };
            whole.throwIfStopped();
            tasks[i]({.stop = whole.stop, .progress = report});
            report(1);
            reporter.post([this] { ++done_; });
        }
        reporter.post([this, whenDone] {
            busy_ = false;
            emit ended(whenDone());
        });
    };
    job_.start("Writing", work, [this](const std::exception& error) {
        busy_ = false;
        if (dynamic_cast<const Cancelled*>(&error) == nullptr) {
            emit failed(QString::fromUtf8(error.what()));
        } else {
            emit ended(done_ > 0 ? "Stopped after " + counted(done_, "file") + '.' : "Stopped. Nothing was saved.");
        }
    });
}

void TaskBar::showState() {
    const std::optional<JobBoard::Status> status = jobs_.status();
    setVisible(status.has_value());
    showProgress(progress_, status ? status->progress : 0);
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
