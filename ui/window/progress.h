#pragma once

#include "ui/control/controller.h"

#include <QWidget>

// What the window shows while work is under way.
namespace divscope::ui {

/// The newest long job, with its progress and a way to stop it. Empty while there is none.
class JobIndicator final : public QWidget {
public:
    explicit JobIndicator(JobBoard& jobs);
};

/// Dims the results while they belong to other settings than those on show.
class Veil final : public QWidget {
public:
    /// It covers `results`, which must lie within `parent`.
    Veil(Controller& controller, QWidget* results, QWidget* parent);

private:
    void follow();
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

    Controller& controller_;
    QWidget* results_;
    QTimer grace_;
};

} // namespace divscope::ui
