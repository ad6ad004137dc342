#include "ui/control/recovery.h"

#include "ui/look/preferences.h"

#include <QDir>
#include <QLockFile>
#include <QUuid>

#include <atomic>

namespace divscope::ui {

/// A workspace, a note of where it belongs, and the lock that tells other windows that its own is still running.
/// A worker that writes it shares it, so its files go only once nothing can write them again.
class Recovery::Copy {
public:
    explicit Copy(const QString& stem) : stem_(folder() + '/' + stem), lock_(stem_ + ".lock") {
        // However old it is, a lock is stale only if its process is gone.
        lock_.setStaleLockTime(0);
    }
    Copy(const Copy&) = delete;
    Copy& operator=(const Copy&) = delete;
    ~Copy() {
        if (discarded_) {
            QFile::remove(workspacePath());
            QFile::remove(notePath());
        }
    }

    bool claim() { return lock_.tryLock(); }
    void discard() { discarded_ = true; }
    QString workspacePath() const { return stem_ + ".divscope"; }
    QString noted(const char* key) const { return QSettings(notePath(), QSettings::IniFormat).value(key).toString(); }
    void note(const char* key, const QString& value) const {
        QSettings(notePath(), QSettings::IniFormat).setValue(key, value);
    }

private:
    QString notePath() const { return stem_ + ".ini"; }

    QString stem_;
    QLockFile lock_;
    std::atomic<bool> discarded_ = false;
};

QString Recovery::folder() {
    return QFileInfo(Preferences().fileName()).absolutePath() + "/recovery";
}

Recovery::Recovery(Controller& controller, Document& document)
    : controller_(controller), document_(document), job_(controller.jobs(), Urgency::Background) {
    delay_.setSingleShot(true);
    delay_.setInterval(1000);
    connect(&delay_, &QTimer::timeout, this, &Recovery::write);
    connect(&controller, &Controller::opened, this, &Recovery::followOpened);
    connect(&document, &Document::changed, this, &Recovery::followDocument);
    findLeftover();
}

Recovery::~Recovery() = default;

void Recovery::findLeftover() {
    leftover_.reset();
    for (const QFileInfo& file : QDir(folder()).entryInfoList({"*.divscope"}, QDir::Files, QDir::Time)) {
        if (auto copy = std::make_shared<Copy>(file.completeBaseName()); copy->claim()) {
            leftover_ = std::move(copy);
            break;
        }
    }
    emit leftoverChanged();
}

std::optional<Recovery::Leftover> Recovery::leftover() const {
    if (!leftover_) {
        return {};
    }
    return Leftover{leftover_->noted("name"), QFileInfo(leftover_->workspacePath()).lastModified()};
}

void Recovery::restoreLeftover() {
    if (leftover_) {
        controller_.open({.path = leftover_->workspacePath().toStdString()});
    }
}

void Recovery::discardLeftover() {
    if (leftover_) {
        leftover_->discard();
        findLeftover();
    }
}

void Recovery::discardOwnCopy() {
    delay_.stop();
    job_.cancel();
    copiedWork_.reset();
    if (own_) {
        std::exchange(own_, nullptr)->discard();
    }
}

void Recovery::followOpened() {
    if (leftover_ && controller_.source().path == leftover_->workspacePath().toStdString()) {
        discardOwnCopy();
        own_ = leftover_;
        copiedWork_ = controller_.work();
        document_.markRecovered(own_->noted("file"));
        findLeftover();
    }
}

void Recovery::followDocument() {
    if (!document_.hasUnsavedWork()) {
        discardOwnCopy();
    } else if (copiedWork_ != controller_.work() && !delay_.isActive()) {
        delay_.start();
    }
}

void Recovery::write() {
    if (job_.running() || (controller_.outdated() && !controller_.settingError())) {
        return delay_.start();
    }
    if (!own_) {
        QDir().mkpath(folder());
        own_ = std::make_shared<Copy>(QUuid::createUuid().toString(QUuid::Id128));
        own_->claim();
    }
    copiedWork_ = controller_.work();
    job_.start(
        {},
        [copy = own_, workspace = controller_.workspace(), name = document_.name(),
         file = document_.file()](const Reporter& reporter) {
            copy->note("name", name);
            copy->note("file", file);
            saveWorkspace(workspace, copy->workspacePath().toStdString(), reporter.control());
        },
        [this](const std::exception& error) {
            if (!std::exchange(complained_, true)) {
                emit controller_.failed("Unsaved work would not outlast a crash. " + QString::fromUtf8(error.what()));
            }
        });
}

} // namespace divscope::ui
