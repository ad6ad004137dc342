#include "ui/window/tour.h"

#include "ui/window/main_window.h"

#include <QEvent>

namespace divscope::ui {
namespace {

struct TourStop {
    LayoutId layout;
    QString subject; ///< The object name of a pane, or of another widget.
    QString title;
    QString text;
};

std::vector<TourStop> tourStops() {
    using enum LayoutId;
    return {
        {Explore, "counts", "Many good answers",
         "DivScope finds r solutions that are all good and as different as can be. Each bar says how many of them "
         "hold an element. Low and even means diverse."},
        {Explore, "Parameter settings", "Drag this slider",
         "It trades quality for diversity, and every view follows. The play button does it for you."},
        {Explore, "tradeoff", "The trade-off",
         "Every setting is a point. Up is better, right is more diverse. Click a point to go there."},
        {Explore, "layoutSwitch", "Three layouts",
         "This was Explore. Step through follows a run pick by pick, and Plan helps you choose among the solutions."},
        {Step, "timelineBar", "Travel in time",
         "Space plays the run, and the arrow keys step through it, backward too."},
        {Step, "step", "Ask why",
         "Each pick is explained here. Right-click any element to ask why not, or to break on it."},
        {Plan, "graph", "Plan on the map",
         "Drop a table of points on the window to see your own. The deeper a colour, the more plans use the site. "
         "Right-click one to require or forbid it."},
        {Plan, "solutions", "Come to a decision",
         "Compare two plans, star those that you like, and take them to a meeting with File ▸ Report."}};
}

class Tour final : public QFrame {
public:
    explicit Tour(MainWindow& window);

private:
    void goTo(int stop);
    void end();
    void place();
    bool eventFilter(QObject* watched, QEvent* event) override;

    MainWindow& window_;
    LayoutId startedIn_;
    std::vector<TourStop> stops_ = tourStops();
    int current_ = 0;
    QWidget* subject_ = nullptr;
    QFrame* frame_;
    QLabel* title_;
    QLabel* text_;
    QLabel* count_;
    QPushButton* next_;
};

Tour::Tour(MainWindow& window)
    : QFrame(&window), window_(window), startedIn_(window.board().shownLayout().id), frame_(new QFrame(&window)),
      title_(makeLabel({}, "title")), text_(makeLabel()), count_(makeLabel({}, "muted")),
      next_(makeButton("Next", "Go on with the tour")) {
    setObjectName("tour");
    frame_->setObjectName("tourFrame");
    frame_->setAttribute(Qt::WA_TransparentForMouseEvents);
    QPushButton* skip = makeButton("Skip", "End the tour (Esc). Help starts it again.");
    next_->setDefault(true);
    setLayout(column({title_, text_, row({count_, stretch, skip, next_})}));
    layout()->setContentsMargins(12, 10, 12, 10);
    layout()->setSpacing(8);

    connect(this, &QObject::destroyed, frame_, &QObject::deleteLater);
    connect(skip, &QPushButton::clicked, this, &Tour::end);
    connect(next_, &QPushButton::clicked, this,
            [this] { current_ + 1 < std::ssize(stops_) ? goTo(current_ + 1) : end(); });
    // The user has gone elsewhere, and what the bubble points at may be hidden.
    connect(&window.board(), &PaneBoard::layoutChanged, this, [this] {
        if (window_.board().shownLayout().id != stops_[current_].layout) {
            deleteLater();
        }
    });
    frame_->show();
    show();
    goTo(0);
    next_->setFocus();
}

void Tour::goTo(int stop) {
    current_ = stop;
    PaneBoard& board = window_.board();
    const QString& name = stops_[stop].subject;
    window_.chooseLayout(stops_[stop].layout);
    if (std::ranges::count(board.panes(), name, &Pane::objectName) > 0) {
        board.reveal(name);
        subject_ = board.groupOf(name);
    } else {
        board.reveal("setup");
        subject_ = window_.findChild<QWidget*>(name);
    }
    subject_->installEventFilter(this);
    title_->setText(stops_[stop].title);
    text_->setText(stops_[stop].text);
    count_->setText(QString("%1 of %2").arg(stop + 1).arg(stops_.size()));
    next_->setText(stop + 1 < std::ssize(stops_) ? "Next" : "Done");
    place();
}

void Tour::end() {
    window_.chooseLayout(startedIn_);
    deleteLater();
}

void Tour::place() {
    constexpr int bubbleWidth = 300;
    constexpr int gap = 10;
    const QRect target(subject_->mapTo(parentWidget(), QPoint()), subject_->size());
    const QRect room = parentWidget()->rect().adjusted(gap, gap, -gap, -gap);
    QRect bubble(target.right() + gap, target.top(), bubbleWidth, layout()->totalHeightForWidth(bubbleWidth - 4) + 4);
    if (bubble.right() > room.right()) {
        bubble.moveRight(target.left() - gap);
    }
    if (bubble.left() < room.left()) {
        bubble.moveBottomLeft({target.center().x() - bubbleWidth / 2, target.top() - gap});
    }
    if (bubble.top() < room.top()) {
        bubble.moveTopLeft({target.center().x() - bubbleWidth / 2, target.bottom() + gap});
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

} // namespace

void startTour(MainWindow& window) {
    delete window.findChild<QFrame*>("tour");
    new Tour(window);
}

} // namespace divscope::ui
