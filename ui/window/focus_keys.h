#pragma once

#include <QObject>

namespace divscope::ui {

/// Space and the arrows drive the run, except where the focused control needs them. Qt's own controls do not all say
/// so, and this says it for them.
class FocusKeys final : public QObject {
public:
    /// Watches whichever widget has the focus, while `parent` lives.
    explicit FocusKeys(QObject* parent);

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace divscope::ui
