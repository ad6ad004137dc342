#include "ui/window/tour.h"

#include <QEvent>

namespace divscope::ui {

Tour::Tour(std::vector<Stop> stops, QWidget* window)
    : QFrame(window), stops_(std::move(stops)), frame_(new QFrame(window)), title_(makeLabel({}, "title")),
      text_(makeLabel()), count_(makeLabel({}, "muted")), next_(makeButton("Next", "Go on with the tour")) {
    setObjectName("tour");
    frame_->setObjectName("tourFrame");
    frame_->setAttribute(Qt::WA_TransparentForMouseEvents);
    QPushButton* skip = makeButton("Skip", "End the tour (Esc). Help starts it again.");
    next_->setDefault(true);
    setLayout(column({title_, text_, row({count_, stretch, skip, next_})}));
    layout()->setContentsMargins(12, 10, 12, 10);
    layout()->setSpacing(8);

    connect(this, &QObject::destroyed, frame_, &QObject::deleteLater);
    connect(skip, &QPushButton::clicked, this, &QObject::deleteLater);
    connect(next_, &QPushButton::clicked, this,
            [this] { current_ + 1 < std::ssize(stops_) ? goTo(current_ + 1) : deleteLater(); });
    for (const Stop& stop : stops_) {
        stop.subject->installEventFilter(this);
    }
    frame_->show();
    show();
    goTo(0);
    next_->setFocus();
}

void Tour::goTo(int stop) {
    current_ = stop;
    title_->setText(stops_[stop].title);
    text_->setText(stops_[stop].text);
    count_->setText(QString("%1 of %2").arg(stop + 1).arg(stops_.size()));
    next_->setText(stop + 1 < std::ssize(stops_) ? "Next" : "Done");
    place();
}

void Tour::place() {
    constexpr int bubbleWidth = 300;
    constexpr int gap = 10;
    const QWidget* subject = stops_[current_].subject;
    const QRect target(subject->mapTo(parentWidget(), QPoint()), subject->size());
    const QRect room = parentWidget()->rect().adjusted(gap, gap, -gap, -gap);
    QRect bubble(target.right() + gap, target.top(), bubbleWidth, layout()->totalHeightForWidth(bubbleWidth - 4) + 4);
    if (bubble.right() > room.right()) {
        bubble.moveRight(target.left() - gap);
    }
    if (bubble.left() < room.left()) {
        bubble.moveBottomLeft({target.center().x() - bubbleWidth / 2, target.top() - gap});
    }
    bubble.moveBottom(std::min(bubble.bottom(), room.bottom()));
    frame_->setGeometry(target.adjusted(-2, -2, 2, 2));
    frame_->raise();
    setGeometry(bubble);
    raise();
}

bool Tour::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::Move) {
        QMetaObject::invokeMethod(this, &Tour::place, Qt::QueuedConnection);
    }
    return false;
}

} // namespace divscope::ui
