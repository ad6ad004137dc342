#include "ui/window/pane_board.h"

#include "ui/look/preferences.h"
#include "ui/map/graph_pane.h"
#include "ui/panes/breakpoints_pane.h"
#include "ui/panes/chart_pane.h"
#include "ui/panes/compare_pane.h"
#include "ui/panes/g_pane.h"
#include "ui/panes/optimum_pane.h"
#include "ui/panes/solutions_pane.h"
#include "ui/panes/text_panes.h"
#include "ui/setup/setup_pane.h"

namespace divscope::ui {

constexpr int paneGap = 6;
constexpr int setupWidth = 252;

PaneBoard::PaneBoard(Controller& controller, QWidget* notice) {
    PaneGroup* setup = addGroup({new SetupPane(controller)});
    PaneGroup* pictures = addGroup({new GraphPane(controller), new ChartPane(controller, "matrix"),
                                    new ChartPane(controller, "distances"), new GPane(controller)});
    PaneGroup* counts = addGroup({new CountsPane(controller)});
    PaneGroup* sweeps =
        addGroup({makeSweepPane(controller, "tradeoff", {}), makeSweepPane(controller, "f", "f by b, l"),
                  makeSweepPane(controller, "ss", "ss by b, l")});
    PaneGroup* diversity = addGroup({new ChartPane(controller, "diversity")});
    PaneGroup* reasons = addGroup({new StepPane(controller), new WhyNotPane(controller), new ComparePane(controller),
                                   new OptimumPane(controller)});
    PaneGroup* lists =
        addGroup({new SolutionsPane(controller), new GuaranteesPane(controller), new BreakpointsPane(controller)});

    QSplitter* centre = split(
        Qt::Vertical, {pictures, counts, split(Qt::Horizontal, {sweeps, diversity}, {5400, 4600})}, {3900, 2450, 3650});
    results_ = split(Qt::Horizontal, {centre, split(Qt::Vertical, {reasons, lists}, {6350, 3650})}, {7150, 2850});
    setHandleWidth(paneGap);
    setChildrenCollapsible(false);
    addWidget(setup);
    QBoxLayout* beside = column({notice, results_});
    beside->setSpacing(paneGap);
    beside->setStretch(1, 1);
    beside->addStretch();
    addWidget(widgetOf(beside));
    setStretchFactor(1, 1);
    splitters_.append({this, {setupWidth, 10'000}});

    connect(&controller, &Controller::paneRequested, this, &PaneBoard::reveal);
    for (const PaneGroup* group : std::as_const(groups_)) {
        connect(group, &PaneGroup::exportRequested, &controller, &Controller::exportRequested);
    }
    resetLayout();
    restoreLayout();
}

PaneGroup* PaneBoard::addGroup(const QList<Pane*>& panes) {
    auto* group = new PaneGroup(panes);
    connect(group, &PaneGroup::openPanesChanged, this, &PaneBoard::showOpenGroups);
    connect(group, &PaneGroup::maximiseToggled, this, [this, group] { toggleMaximised(group); });
    groups_ << group;
    return group;
}

QSplitter* PaneBoard::split(Qt::Orientation orientation, const QList<QWidget*>& parts, const QList<int>& shares) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(paneGap);
    splitter->setChildrenCollapsible(false);
    for (QWidget* part : parts) {
        splitter->addWidget(part);
    }
    splitters_.append({splitter, shares});
    return splitter;
}

QList<Pane*> PaneBoard::panes() const {
    QList<Pane*> all;
    for (const PaneGroup* group : groups_) {
        all << group->panes();
    }
    return all;
}

PaneGroup* PaneBoard::groupOf(const QString& pane) const {
    return *std::ranges::find_if(groups_, [&](const PaneGroup* group) {
        return std::ranges::count(group->panes(), pane, &Pane::objectName) > 0;
    });
}

void PaneBoard::reveal(const QString& pane) {
    PaneGroup* group = groupOf(pane);
    group->setCurrent(*std::ranges::find(group->panes(), pane, &Pane::objectName));
    if (maximised_ != group && group != groups_.first()) {
        toggleMaximised(nullptr);
    }
}

void PaneBoard::toggleMaximised(PaneGroup* group) {
    maximised_ = maximised_ == group || group == groups_.first() ? nullptr : group;
    showOpenGroups();
}

void PaneBoard::showOpenGroups() {
    if (maximised_ != nullptr && !maximised_->hasOpenPane()) {
        maximised_ = nullptr;
    }
    // The setup stays beside a maximised pane, since its slider is what moves the pane.
    QList<QWidget*> shown;
    for (PaneGroup* group : std::as_const(groups_)) {
        if (group->hasOpenPane() && (maximised_ == nullptr || group == maximised_ || group == groups_.first())) {
            shown << group;
        }
        group->setVisible(shown.contains(group));
    }
    for (const auto& [splitter, sizes] : std::as_const(splitters_)) {
        if (splitter != this) {
            splitter->setVisible(std::ranges::any_of(
                shown, [parent = splitter](const QWidget* group) { return parent->isAncestorOf(group); }));
        }
    }
}

void PaneBoard::resetLayout() {
    maximised_ = nullptr;
    for (PaneGroup* group : std::as_const(groups_)) {
        for (Pane* pane : group->panes()) {
            group->setOpen(pane, true);
        }
        group->setCurrent(group->panes().first());
    }
    showOpenGroups();
    for (const auto& [splitter, sizes] : std::as_const(splitters_)) {
        splitter->setSizes(sizes);
    }
}

void PaneBoard::saveLayout() const {
    QStringList closed;
    QStringList current;
    for (const PaneGroup* group : groups_) {
        current << group->current()->objectName();
        for (Pane* pane : group->panes()) {
            if (!group->isOpen(pane)) {
                closed << pane->objectName();
            }
        }
    }
    Preferences stored;
    stored.setValue("layout/closed", closed);
    stored.setValue("layout/current", current);
    for (int i = 0; i < splitters_.size(); ++i) {
        stored.setValue("layout/splitter" + QString::number(i), splitters_[i].first->saveState());
    }
}

void PaneBoard::restoreLayout() {
    const Preferences stored;
    for (PaneGroup* group : std::as_const(groups_)) {
        for (Pane* pane : group->panes()) {
            if (stored.value("layout/closed").toStringList().contains(pane->objectName())) {
                group->setOpen(pane, false);
            } else if (stored.value("layout/current").toStringList().contains(pane->objectName())) {
                group->setCurrent(pane);
            }
        }
    }
    for (int i = 0; i < splitters_.size(); ++i) {
        splitters_[i].first->restoreState(stored.value("layout/splitter" + QString::number(i)).toByteArray());
    }
}

} // namespace divscope::ui
