#include "ui/widgets/text_view.h"

#include <QKeyEvent>
#include <QScrollBar>

namespace divscope::ui {

TextView::TextView(const QString& name) {
    setAccessibleName(name);
    setOpenLinks(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    document()->setDocumentMargin(6);
}

void TextView::display(const QString& html) {
    if (std::exchange(html_, html) != html) {
        const int scrolled = verticalScrollBar()->value();
        setHtml(html);
        verticalScrollBar()->setValue(scrolled);
    }
}

// The transport keys go on working while an explanation has the focus.
bool TextView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy)) {
        return false;
    }
    return QTextBrowser::event(event);
}

} // namespace divscope::ui
