#pragma once

#include "ui/widgets/controls.h"

#include <QFrame>
#include <QTimer>

namespace divscope::ui {

/// A line above the panes for news and errors, none of which is worth a modal box.
class Banner final : public QWidget {
public:
    struct Offer {
        QString text;
        std::function<void()> accept;
    };

    Banner();
    /// Goes away by itself, unless it makes an offer.
    void inform(const QString& message, std::vector<Offer> offers = {});
    /// Stays until it is dismissed.
    void warn(const QString& message, std::vector<Offer> offers = {});
    void complain(const QString& message, std::vector<Offer> offers = {});
    QString text() const { return isHidden() ? QString() : label_->text(); }

private:
    void display(const QString& message, std::vector<Offer> offers, bool failure);

    QFrame* frame_;
    QLabel* label_;
    QBoxLayout* buttons_;
    QTimer expiry_;
};

} // namespace divscope::ui
