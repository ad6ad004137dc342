#include "ui/widgets/fold.h"

#include "ui/look/icons.h"
#include "ui/widgets/controls.h"

namespace divscope::ui {

FoldButton::FoldButton(const QString& title, const QString& tip, QWidget* content) {
    described(this, title, tip);
    setText(title);
    setProperty("role", "fold");
    setCheckable(true);
    setFocusPolicy(Qt::TabFocus);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIconSize({10, 10});
    setIcon(themedIcon("forward"));
    content->hide();
    connect(this, &QToolButton::toggled, content, [this, content](bool open) {
        setIcon(themedIcon(open ? "down" : "forward"));
        content->setVisible(open);
    });
}

} // namespace divscope::ui
