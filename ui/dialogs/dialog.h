#pragma once

#include "ui/widgets/controls.h"

#include <QDialog>

namespace divscope::ui {

/// Deletes itself when it is closed. Show it with open() or show(), so that nothing waits for it.
class Dialog : public QDialog {
public:
    ~Dialog() override { silenceNumberBoxes(*this); }

protected:
    Dialog(const QString& name, const QString& title, QWidget* parent);

    /// Lays out `body` over a line of `buttons` and a Close button. The last of `buttons` is the default.
    void setContent(QLayout* body, std::initializer_list<QPushButton*> buttons = {});
    /// Beside the buttons.
    void say(const QString& message);
    void complain(const QString& message);

private:
    QLabel* status_;
    QLabel* error_;
};

} // namespace divscope::ui
