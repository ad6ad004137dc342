#pragma once

#include "ui/widgets/controls.h"

#include <QFrame>
#include <QTimer>

namespace divscope::ui {

/// A line above the panes for news and errors. Nothing in the window is announced by a modal box.
class Banner final : public QFrame {
public:
    struct Offer {
        QString text;
        std::function<void()> accept;
    };

    Banner();
    /// Goes away by itself, unless it makes an offer.
    void inform(const QString& message, std::optional<Offer> offer = {});
    void complain(const QString& message, std::optional<Offer> offer = {});
    QString text() const { return isHidden() ? QString() : label_->text(); }

private:
    void display(const QString& message, std::optional<Offer> offer, bool failure);

    QLabel* label_;
    QPushButton* button_;
    std::optional<Offer> offer_;
    QTimer expiry_;
};

} // namespace divscope::ui
