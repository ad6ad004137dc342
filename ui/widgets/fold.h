#pragma once

#include <QToolButton>

namespace divscope::ui {

/// A quiet line with an arrow that shows and hides `content`, which the caller places. It starts folded.
class FoldButton final : public QToolButton {
public:
    FoldButton(const QString& title, const QString& tip, QWidget* content);
};

} // namespace divscope::ui
