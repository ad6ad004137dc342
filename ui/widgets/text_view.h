#pragma once

#include <QTextBrowser>

namespace divscope::ui {

/// Read-only rich text that keeps its place when the text changes.
class TextView final : public QTextBrowser {
public:
    explicit TextView(const QString& name);
    void display(const QString& html);

private:
    bool event(QEvent* event) override;

    QString html_;
};

} // namespace divscope::ui
