#pragma once

#include "ui/control/document.h"

#include <QDateTime>

namespace divscope::ui {

/// Keeps a copy of unsaved work on the disk, and finds the copy that a crash has left.
class Recovery final : public QObject {
    Q_OBJECT
public:
    struct Leftover {
        QString name;
        QDateTime time;
    };

    Recovery(Controller& controller, Document& document);
    ~Recovery() override;

    /// Beside the preferences.
    static QString folder();

    /// The newest copy that no running window holds.
    std::optional<Leftover> leftover() const;
    /// In the place of what is open.
    void restoreLeftover();
    void discardLeftover();
    /// For an orderly end. Without it, the copy stays for the next window.
    void discardOwnCopy();

signals:
    void leftoverChanged();

private:
    class Copy;

    void findLeftover();
    void followOpened();
    void followDocument();
    void write();

    Controller& controller_;
    Document& document_;
    std::shared_ptr<Copy> own_;
    std::shared_ptr<Copy> leftover_;
    std::optional<UserWork> copiedWork_;
    bool complained_ = false;
    QTimer delay_;
    Job job_;
};

} // namespace divscope::ui
