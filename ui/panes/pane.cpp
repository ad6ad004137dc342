#include "ui/panes/pane.h"

#include "ui/widgets/controls.h"

#include <QAction>

namespace divscope::ui {

Pane::Pane(Controller& controller, const QString& name, const QString& title, Changes reads) : controller_(controller) {
    setObjectName(name);
    setWindowTitle(title);
    setAccessibleName(title);
    connect(&controller, &Controller::changed, this,
            [this, reads](Changes changes) { invalidate(changes & (reads | Change::Run | Change::Theme)); });
}

void Pane::setTools(QLayout* layout) {
    tools_ = widgetOf(layout);
}

void Pane::invalidate(Changes changes) {
    pending_ |= changes;
    if (pending_ != 0 && !queued_ && isVisible()) {
        queued_ = true;
        QMetaObject::invokeMethod(this, &Pane::flush, Qt::QueuedConnection);
    }
}

void Pane::flush() {
    queued_ = false;
    if (pending_ != 0) {
        refresh(std::exchange(pending_, {}));
    }
}

void Pane::showEvent(QShowEvent* /*event*/) {
    flush();
}

static QAction* makeOptionAction(Controller& controller, QObject* parent, const QString& text,
                                 bool ViewOptions::* option) {
    auto* action = new QAction(text, parent);
    action->setCheckable(true);
    const auto follow = [action, &controller, option] { action->setChecked(controller.scene().options.*option); };
    follow();
    QObject::connect(&controller, &Controller::changed, action, follow);
    QObject::connect(action, &QAction::triggered, &controller, [&controller, option](bool on) {
        controller.editOptions([&](ViewOptions& options) { options.*option = on; });
    });
    return action;
}

QList<QAction*> makePlotOptionActions(Controller& controller, QObject* parent) {
    return {makeOptionAction(controller, parent, "Plot &shares, not raw values", &ViewOptions::shares),
            makeOptionAction(controller, parent, "Show the &guaranteed curves", &ViewOptions::guaranteedCurves),
            makeOptionAction(controller, parent, "Show the re&fine front", &ViewOptions::refineFront),
            makeOptionAction(controller, parent, "Show the proven &ceiling", &ViewOptions::ceiling),
            makeOptionAction(controller, parent, "Let bars and &markers glide", &ViewOptions::glide)};
}

} // namespace divscope::ui
