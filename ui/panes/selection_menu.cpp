#include "ui/panes/selection_menu.h"

#include "ui/explain/wording.h"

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

static void addRuleToggles(QMenu& menu, Controller& controller, Element element, const QString& name) {
    const Instance& instance = controller.scene().run->instance();
    const std::string label = instance.label(element);
    const auto isListed = [&](LabelList list) { return std::ranges::count(instance.settings().*list, label) > 0; };
    const bool required = std::ranges::count(instance.problem().required(), element) > 0;
    const bool forbidden = std::ranges::binary_search(instance.problem().forbidden(), element);
    if ((required || forbidden) && !isListed(&ProblemSettings::required) && !isListed(&ProblemSettings::forbidden)) {
        menu.addAction(capitalised(name) + (required ? " is required" : " is forbidden") + " by one of its columns")
            ->setEnabled(false);
        return;
    }
    const auto add = [&](const QString& text, LabelList list) {
        addToggle(menu, text, isListed(list), [&controller, label, list, listed = isListed(list)] {
            controller.edit([&](Settings& settings) {
                std::erase(settings.problem.required, label);
                std::erase(settings.problem.forbidden, label);
                if (!listed) {
                    (settings.problem.*list).push_back(label);
                }
            });
        });
    };
    add("Require " + name, &ProblemSettings::required);
    add("Forbid " + name, &ProblemSettings::forbidden);
}

void toggleStar(Controller& controller, Set members) {
    std::ranges::sort(members);
    controller.editPlans([&members](PlanState& plans) {
        if (std::erase(plans.starred, members) == 0) {
            plans.starred.push_back(members);
        }
    });
}

void compareWith(Controller& controller, int solution) {
    controller.editPlans([solution](PlanState& plans) {
        plans.rival = plans.rival == solution ? std::nullopt : std::optional(solution);
    });
    emit controller.paneRequested("compare");
}

void addSelectionActions(QMenu& menu, Controller& controller, Selection selection) {
    const Scene& scene = controller.scene();
    const Instance& instance = scene.run->instance();
    Playback& playback = controller.playback();
    if (const Element element = selection.element; element != noElement) {
        const QString name = elementNoun(instance) + ' ' + menuText(labelOf(instance, element, 24));
        addRuleToggles(menu, controller, element, name);
        menu.addSeparator();
        menu.addAction("Why not " + name + '?', [&controller, selection] {
            controller.select({selection.element,
                               selection.solution >= 0 ? selection.solution : controller.scene().selected.solution});
            emit controller.paneRequested("whynot");
        });
        addBreakpointToggle(menu, playback, "Break when it is picked", Breakpoint::Kind::ElementPicked, element);
        addBreakpointToggle(menu, playback, "Break when it reaches the limit", Breakpoint::Kind::LimitReached, element);
        menu.addSeparator();
    }
    if (const int solution = selection.solution; solution >= 0) {
        Set members = scene.cursor->solutions()[solution];
        std::ranges::sort(members);
        addToggle(menu, "Star plan " + grouped(solution + 1), std::ranges::count(scene.plans.starred, members) > 0,
                  [&controller, members] { toggleStar(controller, members); });
        addToggle(menu, "Compare with it, as plan B", scene.plans.rival == solution,
                  [&controller, solution] { compareWith(controller, solution); });
        addBreakpointToggle(menu, playback, "Break when solution " + grouped(solution + 1) + " changes",
                            Breakpoint::Kind::SolutionChanges, solution);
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
