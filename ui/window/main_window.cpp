#include "ui/window/main_window.h"

#include "core/samples/samples.h"
#include "core/text/words.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/import_dialog.h"
#include "ui/look/preferences.h"
#include "ui/look/wording.h"
#include "ui/window/focus_keys.h"
#include "ui/window/menus.h"
#include "ui/window/progress.h"

#include <QApplication>
#include <QDropEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>

namespace divscope::ui {

MainWindow::MainWindow(Controller& controller) : controller_(controller) {
    Preferences stored;
    applyTheme(stored.value("dark", Theme::current().dark).toBool() ? Theme::night() : Theme::light());
    setWindowIcon(QIcon(":/icons/divscope.svg"));
    setAccessibleName("DivScope");
    setAcceptDrops(true);
    setFocusPolicy(Qt::ClickFocus);
    banner_ = new Banner;
    board_ = new PaneBoard(controller, banner_);
    timeline_ = new TimelineBar(controller);
    QBoxLayout* whole = column({board_, timeline_});
    whole->setStretch(0, 1);
    whole->setContentsMargins(6, 3, 6, 4);
    setLayout(whole);
    whole->insertLayout(0, makeHeader());
    new Veil(controller, board_->results(), this);
    new FocusKeys(this);

    connect(&controller, &Controller::opened, this, &MainWindow::announceOpened);
    connect(&controller, &Controller::openFailed, this, &MainWindow::announceFailure);
    connect(&controller, &Controller::failed, this, [this](const QString& message) { banner_->complain(message); });
    connect(&controller, &Controller::informed, this, [this](const QString& message) { banner_->inform(message); });
    connect(&controller, &Controller::saved, this, [this](const QString& path) { banner_->inform("Saved " + path); });
    connect(&controller, &Controller::exportRequested, this,
            [this](const QString& view) { (new ExportDialog(controller_, view, this))->open(); });
    connect(&controller, &Controller::importDetailsRequested, this,
            [this] { (new ImportDialog(controller_, controller_.source(), {}, this))->open(); });

    if (!restoreGeometry(stored.value("layout/window").toByteArray())) {
        resize(screen()->availableSize().boundedTo({1680, 1020}) - QSize(0, 30));
    }
    announceOpened();
    setFocus();
}

MainWindow::~MainWindow() {
    silenceNumberBoxes(*this);
}

static QToolButton* buttonFor(const QWidget& window, const QString& actionName, bool withText = false) {
    auto* action = window.findChild<QAction*>(actionName);
    QToolButton* button = makeToolButton(action->iconText().remove("…"), {});
    button->setDefaultAction(action);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setToolButtonStyle(withText ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    return button;
}

static QComboBox* makeSpeedBox(Controller& controller) {
    QStringList speeds;
    for (const int speed : Playback::speeds) {
        speeds << counted(speed, "step") + "/s";
    }
    QComboBox* box = makeFlatComboBox("Speed", "How fast the run plays (comma and full stop)", speeds);
    const auto follow = [box, &controller] { box->setCurrentIndex(controller.playback().speedIndex()); };
    QObject::connect(&controller, &Controller::changed, box, follow);
    QObject::connect(box, &QComboBox::activated, &controller,
                     [&controller](int index) { controller.playback().setSpeedIndex(index); });
    follow();
    return box;
}

QLayout* MainWindow::makeHeader() {
    auto* bar = new QMenuBar(this);
    bar->setNativeMenuBar(false);
    bar->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    fillFileMenu(*bar->addMenu("&File"), *this);
    fillEditMenu(*bar->addMenu("&Edit"), *this);
    fillViewMenu(*bar->addMenu("&View"), *this);
    fillRunMenu(*bar->addMenu("&Run"), *this);
    fillHelpMenu(*bar->addMenu("&Help"), *this);

    QBoxLayout* transport = row({buttonFor(*this, "start"), buttonFor(*this, "back"), buttonFor(*this, "play"),
                                 buttonFor(*this, "forward"), buttonFor(*this, "end"), makeSpeedBox(controller_)});
    transport->setContentsMargins(110, 0, 0, 0);
    QBoxLayout* header =
        row({bar, buttonFor(*this, "open", true), buttonFor(*this, "samples", true), transport,
             new JobIndicator(controller_.jobs()), buttonFor(*this, "pin", true), buttonFor(*this, "export", true)});
    header->insertSpacing(1, 30);
    header->setStretch(5, 1);
    return header;
}

QString MainWindow::activePane() const {
    for (const Pane* pane : board_->panes()) {
        const PaneGroup* group = board_->groupOf(pane->objectName());
        if (pane == group->current() && pane->objectName() != "setup" && group->isAncestorOf(focusWidget())) {
            return pane->objectName();
        }
    }
    return board_->groupOf("tradeoff")->current()->objectName();
}

void MainWindow::setDark(bool dark) {
    Preferences().setValue("dark", dark);
    applyTheme(dark ? Theme::night() : Theme::light());
    emit controller_.changed(Change::Theme);
}

void MainWindow::announceOpened() {
    const Dataset& dataset = *controller_.scene().run->instance().dataset();
    setWindowTitle(displayText(dataset.name, 80) + " — DivScope");
    banner_->hide();
    if (!dataset.warnings.empty() && dataset.format != sampleFormat) {
        banner_->inform(displayText(joinedWith(dataset.warnings, " "), 280),
                        Banner::Offer{"Import details…", [this] { emit controller_.importDetailsRequested(); }});
    } else if (!Preferences().contains("layout/window") &&
               controller_.source().path == std::string(samplePrefix) + samples().front().name) {
        banner_->inform("Welcome. DivScope finds many solutions that are all good and all different. This is a sample: "
                        "drag the slider on the left.",
                        Banner::Offer{"Take the tour", [this] { findChild<QAction*>("startTour")->trigger(); }});
    }
    if (std::ranges::any_of(samples(), [&](const Sample& sample) {
            return sample.worstCase && std::string(samplePrefix) + sample.name == controller_.source().path;
        })) {
        board_->reveal("guarantees");
    }
}

void MainWindow::announceFailure(const Source& source, const QString& message) {
    if (message.isEmpty()) {
        return banner_->inform("Opening was stopped.");
    }
    const Banner::Offer options{
        "Import options…", [this, source, message] { (new ImportDialog(controller_, source, message, this))->open(); }};
    const QFileInfo file(QString::fromStdString(source.path));
    banner_->complain(message, file.isFile() && file.size() > 0 && file.suffix() != "divscope" ? std::optional(options)
                                                                                               : std::nullopt);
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
    controller_.open({.path = droppedFile(event->mimeData()).toStdString()});
}

void MainWindow::closeEvent(QCloseEvent* /*event*/) {
    Preferences().setValue("layout/window", saveGeometry());
    board_->saveLayout();
}

} // namespace divscope::ui
