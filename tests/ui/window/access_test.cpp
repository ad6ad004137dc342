#include "tests/ui/driven_window.h"

#include <QAccessible>
#include <QApplication>
#include <QMenu>
#include <QScrollArea>
#include <QScrollBar>

namespace divscope::ui {

using namespace testing;

/// What a user can work. A box's inner parts are not controls of their own.
static QList<QWidget*> controlsOf(const QWidget& window) {
    QList<QWidget*> controls = window.findChildren<QWidget*>();
    controls.removeIf([&](const QWidget* widget) {
        const bool works = (widget->focusPolicy() & Qt::TabFocus) != 0 || widget->inherits("QAbstractButton") ||
                           widget->inherits("QSlider");
        return !works || !widget->isVisible() || !widget->isEnabled() || widget->window() != &window ||
               widget->focusProxy() != nullptr;
    });
    return controls;
}

/// Names every control that has no accessible name, is cut off, or that Tab does not reach.
static QStringList faultsOf(QWidget& window) {
    activate(window);
    QStringList faults;
    const QList<QWidget*> controls = controlsOf(window);
    QSet<const QWidget*> reached;
    for (int press = 0; press < 2 * controls.size(); ++press) {
        QTest::keyClick(window.windowHandle(), Qt::Key_Tab);
        reached << QApplication::focusWidget();
    }
    for (QWidget* widget : controls) {
        const QString name = QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
        const QString which = widget->metaObject()->className() + (' ' + name);
        if (name.isEmpty()) {
            faults << which + "has no name";
        }
        // Arrow keys move within a group of radio buttons.
        if (!reached.contains(widget) && !widget->inherits("QRadioButton")) {
            faults << which + " is not reached";
        }
        if (!widget->parentWidget()->rect().contains(widget->geometry())) {
            faults << which + " is cut off";
        }
    }
    return faults;
}

class AccessTest : public QObject {
    Q_OBJECT
private slots:
    void everyControlOfEveryPaneIsNamedWholeAndReachable() {
        DrivenWindow app("sample:sensors");
        app.trigger("pin");
        for (const Pane* pane : app.window.board().panes()) {
            app.trigger("resetLayout");
            app.pane(pane->objectName());
            QCOMPARE(faultsOf(app.window).join("; "), "");
        }
        for (const LayoutSpec& spec : layoutSpecs()) {
            app.trigger("layout-" + spec.name);
            QCOMPARE(faultsOf(app.window).join("; "), "");
        }
    }

    void soIsEveryControlOfEveryDialog() {
        DrivenWindow app;
        for (const auto& [action, name] :
             {std::pair{"export", "exportDialog"}, {"study", "studyWindow"}, {"help", "helpDialog"}}) {
            app.trigger(action);
            QWidget& dialog = app.dialog(name);
            QCOMPARE(faultsOf(dialog).join("; "), "");
            QVERIFY(dialog.width() <= 1366 && dialog.height() <= 700);
            dialog.close();
        }
    }

    void theSetupFitsASmallScreenUnderEveryAlgorithm() {
        DrivenWindow app("sample:sensors", [](Settings& settings) { settings.b = 7; });
        app.controller.editOptions([](ViewOptions& options) { options.ceiling = true; });
        for (const Algorithm algorithm : {Algorithm::Common, Algorithm::Limit, Algorithm::Refine}) {
            app.controller.edit([algorithm](Settings& settings) { settings.algorithm = algorithm; });
            app.settle();
            QCOMPARE(app.window.size(), QSize(1366, 740));
            QTRY_COMPARE(control<QScrollArea>(app.window, "Settings")->verticalScrollBar()->maximum(), 0);
        }
    }

    void noTwoCommandsShareAKey() {
        const DrivenWindow app;
        QSet<QString> taken;
        for (const QAction* action : app.window.findChildren<QAction*>()) {
            for (const QKeySequence& key : action->shortcuts()) {
                QVERIFY2(!taken.contains(key.toString()), qPrintable(key.toString()));
                taken << key.toString();
            }
        }
        QVERIFY(taken.contains("F5"));
    }
};

DIVSCOPE_TEST(AccessTest)

} // namespace divscope::ui

#include "access_test.moc"
