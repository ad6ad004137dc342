#include "ui/setup/setup_pane.h"

#include "ui/setup/algorithm_sections.h"
#include "ui/setup/constraint_section.h"
#include "ui/setup/objective_section.h"
#include "ui/setup/problem_sections.h"
#include "ui/setup/result_card.h"

#include <QEvent>
#include <QScrollArea>

namespace divscope::ui {
namespace {

/// As tall as what it holds, and scrolls only where there is less room than that.
class FittedScroller final : public QScrollArea {
    QSize sizeHint() const override { return {width(), widget()->heightForWidth(viewport()->width())}; }
    QSize minimumSizeHint() const override { return {0, 60}; }
    bool event(QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize) {
            updateGeometry();
        }
        return QScrollArea::event(event);
    }
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (watched == widget() && (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize)) {
            updateGeometry();
        }
        return QScrollArea::eventFilter(watched, event);
    }
};

} // namespace

SetupPane::SetupPane(Controller& controller) : Pane(controller, "setup", "Setup", {}) {
    QWidget* sections = widgetOf(column({new GraphSection(controller), new ObjectiveSection(controller),
                                         new ConstraintSection(controller), new ChoicesSection(controller)}));
    sections->setObjectName("plain");
    sections->layout()->setContentsMargins(9, 2, 9, 0);
    sections->layout()->setSpacing(6);
    auto* scroller = new FittedScroller;
    scroller->setAccessibleName("Settings");
    scroller->setFocusPolicy(Qt::ClickFocus);
    scroller->setWidget(sections);
    scroller->setWidgetResizable(true);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    // The algorithm, its slider and the result never scroll away.
    QBoxLayout* fixed =
        column({new AlgorithmSection(controller), new ParameterSection(controller), new ResultCard(controller)});
    fixed->setContentsMargins(9, 4, 9, 4);
    fixed->setSpacing(8);
    setLayout(column({scroller, fixed, stretch}));
}

} // namespace divscope::ui
