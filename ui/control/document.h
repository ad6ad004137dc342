#pragma once

#include "ui/control/controller.h"

#include <deque>

namespace divscope::ui {

/// The workspace file that the controller's work belongs in, and whether all of that work is in it.
class Document final : public QObject {
    Q_OBJECT
public:
    explicit Document(Controller& controller);

    /// Empty until a workspace is opened or saved.
    const QString& file() const { return file_; }
    /// The file's name, or else the dataset's.
    QString name() const;
    bool hasUnsavedWork() const { return savedWork_ != controller_.work(); }

    /// In the background, once the run that was asked for is there. Stop does not end it. `then` follows on success.
    void saveTo(const QString& path, std::function<void()> then = {});
    bool saving() const { return !requests_.empty(); }
    /// What is open was not saved by the user, and belongs in `file`, which may be empty.
    void markRecovered(const QString& file);

signals:
    /// Any of the above may have changed.
    void changed();

private:
    struct Request {
        QString path;
        std::function<void()> then;
    };

    void followOpened();
    void writeNext();

    Controller& controller_;
    QString file_;
    std::optional<UserWork> savedWork_;
    /// Written one at a time, so that an older state never lands on top of a newer one.
    std::deque<Request> requests_;
    bool writing_ = false;
    int opened_ = 0; ///< Counts the files, so that a save knows whether its own is still open.
};

} // namespace divscope::ui
