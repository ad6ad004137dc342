#include "ui/window/main_window.h"

#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/import_dialog.h"
#include "ui/look/preferences.h"
#include "ui/look/theme.h"
#include "ui/window/announcements.h"
#include "ui/window/bars.h"
#include "ui/window/focus_keys.h"
#include "ui/window/progress.h"
#include "ui/window/work_guard.h"

#include <QDropEvent>
#include <QMimeData>
#include <QScreen>

namespace divscope::ui {

MainWindow::MainWindow(Controller& controller) : controller_(controller) {
    const Preferences stored;
    applyTheme(stored.value("dark", Theme::current().dark).toBool() ? Theme::night() : Theme::light());
    controller.editOptions(
        [&](ViewOptions& options) { options.glide = stored.value("glide", options.glide).toBool(); });
    setWindowIcon(QIcon(":/icons/divscope.svg"));
    setAccessibleName("DivScope");
    setAcceptDrops(true);
    setFocusPolicy(Qt::ClickFocus);

    auto* recovered = new Banner;
    recovered->setObjectName("recovered");
    banner_ = new Banner;
    QWidget* notices = widgetOf(column({recovered, banner_}));
    notices->layout()->setSpacing(0);
    board_ = new PaneBoard(controller, notices);
    timeline_ = new TimelineBar(controller);
    guard_ = std::make_unique<WorkGuard>(controller, *this, *banner_, *recovered);
    QBoxLayout* whole = column({board_});
    whole->setStretch(0, 1);
    whole->setContentsMargins(6, 3, 6, 4);
    setLayout(whole);
    whole->insertLayout(0, makeTopBar(*this));
    transport_ = makeTransportBar(*this);
    whole->addWidget(transport_);
    new Veil(controller, board_->results(), this);
    new FocusKeys(this);
    connectRequests();

    if (!restoreGeometry(stored.value("layout/window").toByteArray())) {
        resize(screen()->availableSize().boundedTo({1680, 1020}) - QSize(0, 30));
    }
    announceNews(*this);
    askForCurves();
    setFocus();
}

MainWindow::~MainWindow() {
    silenceNumberBoxes(*this);
    // An export dialog that goes with the window would tell a window that is already gone.
    for (const QDialog* dialog : findChildren<QDialog*>()) {
        dialog->disconnect(this);
    }
}

void MainWindow::connectRequests() {
    connect(&controller_, &Controller::exportRequested, this, [this](const QString& view) {
        auto* dialog = new ExportDialog(controller_, view, this);
        connect(dialog, &QObject::destroyed, this, [this] {
            --openExports_;
            askForCurves();
        });
        ++openExports_;
        askForCurves();
        dialog->open();
    });
    connect(&controller_, &Controller::importDetailsRequested, this,
            [this] { (new ImportDialog(controller_, controller_.source(), {}, this))->open(); });
    connect(&controller_, &Controller::changed, this, &MainWindow::showTransport);
    connect(board_, &PaneBoard::layoutChanged, this, &MainWindow::showTransport);
    connect(board_, &PaneBoard::openPanesChanged, this, &MainWindow::askForCurves);
}

// Plan has no timeline, but half a run must never pass for the plans.
void MainWindow::showTransport() {
    const Scene& scene = controller_.scene();
    transport_->setVisible(board_->shownLayout().id != LayoutId::Plan || scene.position() < scene.run->trace.length());
}

void MainWindow::askForCurves() {
    controller_.analysis().setCurvesWanted(openExports_ > 0 || board_->isOpen("tradeoff"));
}

QString MainWindow::activePane() const {
    for (const Pane* pane : board_->panes()) {
        const PaneGroup* group = board_->groupOf(pane->objectName());
        if (pane == group->current() && pane->objectName() != "setup" && group->isAncestorOf(focusWidget())) {
            return pane->objectName();
        }
    }
    return board_->groupOf(board_->shownLayout().mainPane)->current()->objectName();
}

void MainWindow::chooseLayout(LayoutId layout) {
    controller_.setPlanning(layout == LayoutId::Plan);
    board_->showLayout(layout);
}

void MainWindow::setDark(bool dark) {
    Preferences().setValue("dark", dark);
    applyTheme(dark ? Theme::night() : Theme::light());
    emit controller_.changed(Change::Theme);
}

static QString droppedFile(const QMimeData* data) {
    return data->urls().isEmpty() ? QString() : data->urls().constFirst().toLocalFile();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    emit controller_.openRequested({.path = droppedFile(event->mimeData()).toStdString()});
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(guard_->mayClose());
    if (event->isAccepted()) {
        Preferences stored;
        stored.setValue("layout/window", saveGeometry());
        stored.setValue("glide", controller_.scene().options.glide);
        board_->saveLayouts();
    }
}

} // namespace divscope::ui
