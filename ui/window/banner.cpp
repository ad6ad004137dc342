#include "ui/window/banner.h"

#include <QStyle>

namespace divscope::ui {

Banner::Banner() : label_(makeLabel()), button_(makeButton("Offer", {})) {
    setObjectName("banner");
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    label_->setFocusPolicy(Qt::NoFocus);
    QToolButton* close = makeToolButton("Dismiss", "Dismiss this message (Esc)", "close");
    QBoxLayout* line = row({label_, button_, close});
    line->setStretch(0, 1);
    line->setContentsMargins(10, 3, 4, 3);
    setLayout(line);
    hide();

    expiry_.setSingleShot(true);
    expiry_.setInterval(6000);
    connect(&expiry_, &QTimer::timeout, this, &QWidget::hide);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    connect(button_, &QPushButton::clicked, this, [this] {
        hide();
        if (const std::optional<Offer> offer = offer_) {
            offer->accept();
        }
    });
}

void Banner::inform(const QString& message, std::optional<Offer> offer) {
    display(message, std::move(offer), false);
}

void Banner::complain(const QString& message, std::optional<Offer> offer) {
    display(message, std::move(offer), true);
}

void Banner::display(const QString& message, std::optional<Offer> offer, bool failure) {
    offer_ = std::move(offer);
    label_->setText(message);
    button_->setVisible(offer_.has_value());
    if (offer_) {
        described(button_, offer_->text, offer_->text)->setText(offer_->text);
    }
    setProperty("failure", failure);
    style()->polish(this);
    failure || offer_ ? expiry_.stop() : expiry_.start();
    show();
    update();
}

} // namespace divscope::ui
