#pragma once

#include "ui/widgets/controls.h"

#include <QFrame>

namespace divscope::ui {

/// A bubble that walks round the window, which stays usable meanwhile. It deletes itself at the end.
class Tour final : public QFrame {
public:
    struct Stop {
        QWidget* subject;
        QString title;
        QString text;
    };

    Tour(std::vector<Stop> stops, QWidget* window);

private:
    void goTo(int stop);
    void place();
    bool eventFilter(QObject* watched, QEvent* event) override;

    std::vector<Stop> stops_;
    int current_ = 0;
    QFrame* frame_;
    QLabel* title_;
    QLabel* text_;
    QLabel* count_;
    QPushButton* next_;
};

} // namespace divscope::ui
