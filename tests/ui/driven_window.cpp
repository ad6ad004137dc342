#include "tests/ui/driven_window.h"

#include "ui/control/recovery.h"
#include "ui/look/preferences.h"
#include "ui/panes/chart_pane.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QRegularExpression>
#include <QTextBrowser>

namespace divscope::testing {

static void require(bool holds, const QString& otherwise) {
    if (!holds) {
        throw std::runtime_error(otherwise.toStdString());
    }
}

void activate(QWidget& window) {
    QCoreApplication::processEvents();
    window.activateWindow();
    require(QTest::qWaitFor([&] { return QApplication::activeWindow() == &window; }), "the window is not active");
}

void settle(ui::Controller& controller) {
    constexpr int patience = 300'000;
    // Twice, because a view that catches up may start a job of its own.
    for (int round = 0; round < 2; ++round) {
        require(QTest::qWaitFor([&] { return !controller.jobs().busy(); }, patience), "a job never ended");
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

void openQuietly(ui::Controller& controller, const std::string& path, const std::function<void(Settings&)>& adjust) {
    controller.editOptions([](ui::ViewOptions& options) {
        options.refineFront = false;
        options.ceiling = false;
        options.glide = false;
    });
    controller.open({.path = path}, adjust);
    settle(controller);
    require(controller.source().path == path, "the file did not open");
}

Element elementNamed(const ui::Controller& controller, const std::string& label) {
    return controller.scene().run->instance().find(label).value();
}

void typeInto(QWidget* box, const QString& text) {
    require(box->isVisible(), box->accessibleName() + " is hidden");
    activate(*box->window());
    typeAtOnce(box, text);
}

void typeAtOnce(QWidget* box, const QString& text) {
    box->setFocus();
    QTest::keyClick(box, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(box, text);
    if (!box->window()->inherits("QDialog")) {
        QTest::keyClick(box, Qt::Key_Return);
        box->window()->setFocus();
    }
}

void pick(QComboBox* box, const QString& item) {
    const int index = box->findText(item, Qt::MatchStartsWith);
    require(index >= 0 && box->isVisible(), "there is no choice " + item);
    box->showPopup();
    box->view()->setCurrentIndex(box->model()->index(index, 0));
    QTest::keyClick(box->view(), Qt::Key_Return);
    activate(*box->window());
    box->window()->setFocus();
}

void click(QWidget* widget) {
    require(widget->isVisible() && widget->isEnabled(), widget->accessibleName() + " cannot be clicked");
    QTest::mouseClick(widget, Qt::LeftButton, {}, QPoint(8, widget->height() / 2));
}

void answerFileDialog(const std::string& path) {
    auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
    require(dialog != nullptr, "no file dialog is open");
    dialog->findChild<QLineEdit*>("fileNameEdit")->setText(QString::fromStdString(path));
    static_cast<QDialog*>(dialog)->accept();
}

QString textIn(const QWidget& parent) {
    QStringList texts;
    for (const QWidget* child : parent.findChildren<QWidget*>()) {
        if (const auto* label = qobject_cast<const QLabel*>(child); label != nullptr && child->isVisible()) {
            texts << label->text();
        } else if (const auto* view = qobject_cast<const QTextBrowser*>(child); view != nullptr && child->isVisible()) {
            texts << view->toPlainText();
        }
    }
    return texts.join('\n');
}

static QtMessageHandler testLog = nullptr;

DrivenWindow::CleanSlate::CleanSlate() {
    ui::Preferences().clear();
    QDir(ui::Recovery::folder()).removeRecursively();
    QTest::failOnWarning(QRegularExpression(".*"));
    testLog = qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
        // The offscreen platform says this of itself.
        if (!text.startsWith("This plugin does not support")) {
            testLog(type, context, text);
        }
    });
}

DrivenWindow::CleanSlate::~CleanSlate() {
    qInstallMessageHandler(testLog);
}

DrivenWindow::DrivenWindow(const std::string& path, const std::function<void(Settings&)>& adjust) : window(controller) {
    window.resize(1366, 740);
    window.show();
    require(QTest::qWaitForWindowActive(&window), "the window did not open");
    openQuietly(controller, path, adjust);
}

void DrivenWindow::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    activate(window);
    QTest::keyClick(window.windowHandle(), key, modifiers);
    settle();
}

void DrivenWindow::trigger(const QString& action) {
    auto* found = window.findChild<QAction*>(action);
    require(found != nullptr && found->isEnabled(), action + " cannot be chosen");
    found->trigger();
    settle();
}

void DrivenWindow::type(const QString& controlName, const QString& text) {
    typeInto(control<QWidget>(window, controlName), text);
    settle();
}

ui::Pane& DrivenWindow::pane(const QString& name) {
    window.board().reveal(name);
    settle();
    return *window.board().groupOf(name)->current();
}

const ui::Chart& DrivenWindow::chart(const QString& view) {
    return dynamic_cast<ui::ChartPane&>(pane(view)).chart();
}

void DrivenWindow::clickChart(const QString& view, QPointF at) {
    auto& shown = dynamic_cast<ui::ChartPane&>(pane(view));
    QTest::mouseClick(&shown, Qt::LeftButton, {}, shown.pixelOf(at).toPoint());
    settle();
}

void DrivenWindow::pickFromMenu(const QString& view, QPointF at, const QString& entry) {
    auto& shown = dynamic_cast<ui::ChartPane&>(pane(view));
    const QPoint pixel = shown.pixelOf(at).toPoint();
    QContextMenuEvent request(QContextMenuEvent::Mouse, pixel, shown.mapToGlobal(pixel));
    QApplication::sendEvent(&shown, &request);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    require(menu != nullptr, "no menu opened");
    const QList<QAction*> entries = menu->actions();
    const auto found =
        std::ranges::find_if(entries, [&](const QAction* action) { return action->text().startsWith(entry); });
    require(found != entries.end(), "the menu has no " + entry);
    menu->setActiveAction(*found);
    QTest::keyClick(menu, Qt::Key_Return);
    settle();
}

QWidget& DrivenWindow::dialog(const QString& name) {
    settle();
    auto* found = window.findChild<QDialog*>(name);
    require(found != nullptr && QTest::qWaitForWindowExposed(found), name + " is not open");
    return *found;
}

std::vector<int> plottedCounts(const ui::Chart& chart, int size) {
    std::vector<int> counts(size);
    for (const char* name : {"In some solutions", "Shared by all"}) {
        for (const QPointF top : chart.seriesNamed(name)->points) {
            counts.at(qRound(top.x())) = qRound(chart.y.title.contains("√") ? top.y() * top.y() : top.y());
        }
    }
    return counts;
}

} // namespace divscope::testing
