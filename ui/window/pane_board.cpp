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
#include "ui/plan/difference_pane.h"
#include "ui/plan/gallery_pane.h"
#include "ui/plan/sites_pane.h"
#include "ui/setup/setup_pane.h"
#include "ui/window/arrangement.h"

namespace divscope::ui {

constexpr int setupWidth = 256;

/// In the order of View ▸ Panes.
static QList<Pane*> makeResultPanes(Controller& controller) {
    return {new GraphPane(controller),
            new CountsPane(controller),
            makeSweepPane(controller, "tradeoff", {}),
            makeSweepPane(controller, "f", "f by b, l"),
            makeSweepPane(controller, "ss", "ss by b, l"),
            new ChartPane(controller, "diversity"),
            new ChartPane(controller, "matrix"),
            new ChartPane(controller, "distances"),
            new GPane(controller),
            new StepPane(controller),
            new WhyNotPane(controller),
            new BreakpointsPane(controller),
            new ComparePane(controller),
            new GuaranteesPane(controller),
            new OptimumPane(controller),
            new SolutionsPane(controller),
            new GalleryPane(controller),
            new DifferencePane(controller),
            new SitesPane(controller)};
}

PaneBoard::PaneBoard(Controller& controller, QWidget* notice)
    : panes_(makeResultPanes(controller)), setup_(new PaneGroup({new SetupPane(controller)}, {})),
      results_(widgetOf(column({}))) {
    QList<PaneGroup*> groups{setup_};
    for (const LayoutSpec& spec : layoutSpecs()) {
        arrangements_.push_back(new Arrangement(spec, panes_));
        results_->layout()->addWidget(arrangements_.back());
        arrangements_.back()->hide();
        groups << arrangements_.back()->groups();
    }
    panes_.prepend(setup_->current());
    setup_->takePanes();
    takePanes();

    QBoxLayout* beside = column({notice, results_});
    beside->setSpacing(0);
    beside->setStretch(1, 1);
    setHandleWidth(paneGap);
    setChildrenCollapsible(false);
    addWidget(setup_);
    addWidget(widgetOf(beside));
    setStretchFactor(1, 1);
    setSizes({setupWidth, 10'000});
    restoreState(Preferences().value("layout/setup").toByteArray());

    connect(&controller, &Controller::paneRequested, this, &PaneBoard::reveal);
    connect(setup_, &PaneGroup::openPanesChanged, this, [this] { setup_->setVisible(setup_->hasOpenPane()); });
    for (const PaneGroup* group : std::as_const(groups)) {
        connect(group, &PaneGroup::exportRequested, &controller, &Controller::exportRequested);
        connect(group, &PaneGroup::openPanesChanged, this, &PaneBoard::openPanesChanged);
    }
}

void PaneBoard::takePanes() {
    for (PaneGroup* group : arrangement().groups()) {
        group->takePanes();
    }
    arrangement().show();
}

void PaneBoard::showLayout(LayoutId layout) {
    if (layout == shown_) {
        return;
    }
    // Otherwise Qt would hand the focus to some control of the setup, which would then take Space and the arrows.
    if (results_->isAncestorOf(window()->focusWidget())) {
        window()->setFocus();
    }
    arrangement().hide();
    for (PaneGroup* group : arrangement().groups()) {
        group->releasePanes();
    }
    shown_ = layout;
    takePanes();
    emit layoutChanged();
    emit openPanesChanged();
}

Pane* PaneBoard::paneNamed(const QString& name) const {
    const auto found = std::ranges::find(panes_, name, &Pane::objectName);
    return found != panes_.end() ? *found : throw std::logic_error("There is no pane " + name.toStdString());
}

PaneGroup* PaneBoard::groupOf(const QString& pane) const {
    Pane* wanted = paneNamed(pane);
    const QList<PaneGroup*>& groups = arrangement().groups();
    const auto found =
        std::ranges::find_if(groups, [wanted](const PaneGroup* group) { return group->panes().contains(wanted); });
    return found != groups.end() ? *found : setup_;
}

bool PaneBoard::isOpen(const QString& pane) const {
    return groupOf(pane)->isOpen(paneNamed(pane));
}

void PaneBoard::reveal(const QString& pane) {
    PaneGroup* group = groupOf(pane);
    group->setCurrent(paneNamed(pane));
    if (group != arrangement().maximised() && group != setup_) {
        arrangement().setMaximised(nullptr);
    }
}

// The setup stays beside a maximised pane, since its slider is what moves the pane.
void PaneBoard::toggleMaximised(PaneGroup* group) {
    arrangement().setMaximised(group == arrangement().maximised() || group == setup_ ? nullptr : group);
}

void PaneBoard::resetLayout() {
    setup_->reset();
    arrangement().reset();
    setSizes({setupWidth, 10'000});
}

void PaneBoard::saveLayouts() const {
    Preferences().setValue("layout/setup", saveState());
    for (const Arrangement* layout : arrangements_) {
        layout->save();
    }
}

} // namespace divscope::ui
