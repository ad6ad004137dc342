#pragma once

#include "ui/control/recovery.h"

namespace divscope::ui {

class Banner;

/// Stands between the user's work and whatever would drop it: it saves, asks first, and offers it back after a crash.
class WorkGuard final : public QObject {
public:
    /// `news` is the window's banner. `offers` is one for this alone, so that no news hides recovered work.
    WorkGuard(Controller& controller, QWidget& window, Banner& news, Banner& offers);

    const Document& document() const { return document_; }
    /// To the current file, or else like saveAs(). `then` follows once the file is written.
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    /// Runs `proceed` once nothing would be lost by it, unless the user cancels.
    void beforeDropping(const std::function<void()>& proceed);
    /// If not yet, it closes the window later: once the user has answered and every file is written.
    bool mayClose();

private:
    void offerLeftover();
    void closeIfWritten();

    Controller& controller_;
    QWidget& window_;
    Banner& news_;
    Banner& offers_;
    Document document_;
    Recovery recovery_;
    std::optional<UserWork> answeredFor_; ///< What the user agreed to close on.
    bool closesWhenWritten_ = false;
};

} // namespace divscope::ui
