#include "ui/setup/setup_pane.h"

#include "ui/setup/algorithm_sections.h"
#include "ui/setup/constraint_section.h"
#include "ui/setup/problem_sections.h"
#include "ui/setup/result_card.h"

#include <QScrollArea>

namespace divscope::ui {

SetupPane::SetupPane(Controller& controller) : Pane(controller, "setup", "Setup", {}) {
    QWidget* sections = widgetOf(
        column({new GraphSection(controller), new ObjectiveSection(controller), new ConstraintSection(controller),
                new ChoicesSection(controller), new AlgorithmSection(controller), stretch}));
    sections->setObjectName("plain");
    sections->layout()->setContentsMargins(9, 2, 9, 0);
    sections->layout()->setSpacing(6);
    auto* scroller = new QScrollArea;
    scroller->setAccessibleName("Settings");
    scroller->setFocusPolicy(Qt::ClickFocus);
    scroller->setWidget(sections);
    scroller->setWidgetResizable(true);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    // The slider and the result never scroll away.
    QBoxLayout* fixed = column({new ParameterSection(controller), new ResultCard(controller)});
    fixed->setContentsMargins(9, 0, 9, 8);
    fixed->setSpacing(8);
    setLayout(column({scroller, fixed}));
}

} // namespace divscope::ui
