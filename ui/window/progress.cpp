#include "ui/window/progress.h"

#include "ui/explain/wording.h"
#include "ui/look/theme.h"
#include "ui/widgets/controls.h"

#include <QEvent>
#include <QPainter>

namespace divscope::ui {

JobIndicator::JobIndicator(JobBoard& jobs) {
    QLabel* title = makeLabel({}, "muted");
    QProgressBar* progress = makeProgressBar("Progress");
    QToolButton* stop = makeToolButton("Stop the work", "Stop, and keep what has been reached (Ctrl+.)", "close");
    title->setWordWrap(false);
    title->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    progress->setFixedWidth(70);
    QBoxLayout* line = row({title, progress, stop});
    line->setStretch(0, 1);
    setLayout(line);

    const auto follow = [=, &jobs] {
        const std::optional<JobBoard::Status> status = jobs.status();
        title->setText(status ? status->title : QString());
        progress->setVisible(status.has_value());
        stop->setVisible(status && status->stoppable);
        showProgress(progress, status ? status->progress : 0);
    };
    connect(&jobs, &JobBoard::statusChanged, this, follow);
    connect(stop, &QToolButton::clicked, &jobs, &JobBoard::stopAll);
    follow();
}

Veil::Veil(Controller& controller, QWidget* results, QWidget* parent)
    : QWidget(parent), controller_(controller), results_(results) {
    setObjectName("veil");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    // A run that ends sooner than this would only make the window flicker.
    grace_.setSingleShot(true);
    grace_.setInterval(120);
    connect(&grace_, &QTimer::timeout, this, &QWidget::show);
    connect(&controller, &Controller::changed, this, &Veil::follow);
    results->installEventFilter(this);
    results->parentWidget()->installEventFilter(this);
}

void Veil::follow() {
    if (!controller_.outdated()) {
        grace_.stop();
        hide();
    } else if (controller_.settingError() || isVisible()) {
        show();
        update();
    } else if (!grace_.isActive()) {
        grace_.start();
    }
}

bool Veil::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::Move) {
        setGeometry({results_->mapTo(parentWidget(), QPoint()), results_->size()});
        raise();
    }
    return false;
}

void Veil::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = Theme::current();
    const QString text = (controller_.settingError() ? "A setting needs mending. " : "Computing… ") +
                         ("Shown is the last run: " + titleOf(*controller_.scene().run) + '.');
    QRectF box(0, 0, fontMetrics().horizontalAdvance(text) + 32, 34);
    box.moveCenter(QPointF(width() / 2.0, height() / 4.0));
    QPainter painter(this);
    painter.fillRect(rect(), withAlpha(theme.window, 0.62));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme.faint);
    painter.setBrush(theme.surface);
    painter.drawRoundedRect(box, 17, 17);
    painter.setPen(theme.ink);
    painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace divscope::ui
