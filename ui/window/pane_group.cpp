#include "ui/window/pane_group.h"

#include "ui/widgets/controls.h"

#include <QMenu>
#include <QStackedWidget>
#include <QTabBar>

namespace divscope::ui {

PaneGroup::PaneGroup(const QList<Pane*>& panes) : panes_(panes), tabs_(new QTabBar), stack_(new QStackedWidget) {
    setObjectName("card");
    tabs_->setAccessibleName(panes.first()->windowTitle() + " tabs");
    tabs_->setExpanding(false);
    tabs_->setUsesScrollButtons(false);
    tabs_->setElideMode(Qt::ElideRight);
    QBoxLayout* header = row({tabs_, stretch});
    header->setContentsMargins(3, 0, 3, 0);
    header->setSpacing(2);
    for (Pane* pane : panes) {
        const int tab = tabs_->addTab(pane->windowIconText().isEmpty() ? pane->windowTitle() : pane->windowIconText());
        tabs_->setTabToolTip(tab, pane->windowTitle() + ". Double click to maximise.");
        stack_->addWidget(pane);
        if (pane->tools() != nullptr) {
            header->addWidget(pane->tools());
        }
    }
    QToolButton* more = makeToolButton(panes.first()->windowTitle() + " menu", "Options of this pane", "more");
    auto* menu = new QMenu(more);
    header->addWidget(more);
    setLayout(column({header, stack_}));
    layout()->setSpacing(3);
    layout()->setContentsMargins(2, 1, 2, 2);

    connect(more, &QToolButton::clicked, menu, [this, menu, more] {
        fillMenu(*menu);
        menu->popup(more->mapToGlobal(more->rect().bottomLeft()));
    });
    connect(tabs_, &QTabBar::currentChanged, this, &PaneGroup::showCurrent);
    connect(tabs_, &QTabBar::tabBarDoubleClicked, this, &PaneGroup::maximiseToggled);
    showCurrent();
}

Pane* PaneGroup::current() const {
    return panes_[std::max(tabs_->currentIndex(), 0)];
}

bool PaneGroup::isOpen(Pane* pane) const {
    return tabs_->isTabVisible(static_cast<int>(panes_.indexOf(pane)));
}

bool PaneGroup::hasOpenPane() const {
    return std::ranges::any_of(panes_, [this](Pane* pane) { return isOpen(pane); });
}

void PaneGroup::setOpen(Pane* pane, bool open) {
    if (isOpen(pane) != open) {
        tabs_->setTabVisible(static_cast<int>(panes_.indexOf(pane)), open);
        const auto firstOpen = std::ranges::find_if(panes_, [this](Pane* other) { return isOpen(other); });
        if (firstOpen != panes_.end() && (tabs_->currentIndex() < 0 || !isOpen(current()))) {
            tabs_->setCurrentIndex(static_cast<int>(firstOpen - panes_.begin()));
        }
        tabs_->updateGeometry();
        showCurrent();
        emit openPanesChanged();
    }
}

void PaneGroup::setCurrent(Pane* pane) {
    setOpen(pane, true);
    tabs_->setCurrentIndex(static_cast<int>(panes_.indexOf(pane)));
}

void PaneGroup::showCurrent() {
    stack_->setCurrentWidget(current());
    for (const Pane* pane : std::as_const(panes_)) {
        if (pane->tools() != nullptr) {
            pane->tools()->setVisible(pane == current());
        }
    }
}

void PaneGroup::fillMenu(QMenu& menu) {
    Pane* pane = current();
    menu.clear();
    menu.addActions(pane->actions());
    menu.addSeparator();
    if (pane->isFigure()) {
        menu.addAction("Export…", [this, pane] { emit exportRequested(pane->objectName()); });
    }
    menu.addAction("Maximise or restore", this, &PaneGroup::maximiseToggled);
    menu.addAction("Close " + pane->windowTitle(), [this, pane] { setOpen(pane, false); });
}

} // namespace divscope::ui
