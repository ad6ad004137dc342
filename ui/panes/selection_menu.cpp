#include "ui/panes/selection_menu.h"

#include "ui/look/wording.h"

#include <QMenu>

namespace divscope::ui {

static void addToggle(QMenu& menu, const QString& text, bool checked, const std::function<void()>& toggle) {
    QAction* action = menu.addAction(text, toggle);
    action->setCheckable(true);
    action->setChecked(checked);
}

static void addBreakpointToggle(QMenu& menu, Playback& playback, const QString& text, Breakpoint::Kind kind,
                                Value subject) {
    addToggle(menu, text, playback.hasBreakpoint(kind, subject),
              [&playback, kind, subject] { playback.toggleBreakpoint(kind, subject); });
}

using LabelList = std::vector<std::string> ProblemSettings::*;

static void addListToggle(QMenu& menu, Controller& controller, const QString& text, const std::string& label,
                          LabelList list) {
    const bool listed = std::ranges::count(controller.settings().problem.*list, label) > 0;
    addToggle(menu, text, listed, [&controller, label, list, listed] {
        controller.edit([&](Settings& settings) {
            std::erase(settings.problem.required, label);
            std::erase(settings.problem.forbidden, label);
            if (!listed) {
                (settings.problem.*list).push_back(label);
            }
        });
    });
}

void addSelectionActions(QMenu& menu, Controller& controller, Selection selection) {
    const Instance& instance = controller.scene().run->instance();
    Playback& playback = controller.playback();
    if (const Element element = selection.element; element != noElement) {
        const QString name = elementNoun(instance) + ' ' + menuText(labelOf(instance, element, 24));
        menu.addAction("Why not " + name + '?', [&controller, selection] {
            controller.select({selection.element,
                               selection.solution >= 0 ? selection.solution : controller.scene().selected.solution});
            emit controller.paneRequested("whynot");
        });
        addBreakpointToggle(menu, playback, "Break when it is picked", Breakpoint::Kind::ElementPicked, element);
        addBreakpointToggle(menu, playback, "Break when it reaches the limit", Breakpoint::Kind::LimitReached, element);
        menu.addSeparator();
        addListToggle(menu, controller, "Require it in every solution", instance.label(element),
                      &ProblemSettings::required);
        addListToggle(menu, controller, "Forbid it", instance.label(element), &ProblemSettings::forbidden);
        menu.addSeparator();
    }
    if (selection.solution >= 0) {
        addBreakpointToggle(menu, playback, "Break when solution " + grouped(selection.solution + 1) + " changes",
                            Breakpoint::Kind::SolutionChanges, selection.solution);
        menu.addSeparator();
    }
}

QMenu* makeContextMenu(QWidget* parent, Controller& controller) {
    auto* menu = new QMenu(parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(&controller, &Controller::changed, menu,
                     [menu, &controller, basis = controller.scene().run->basis] {
                         if (controller.scene().run->basis != basis) {
                             menu->close();
                         }
                     });
    return menu;
}

} // namespace divscope::ui
