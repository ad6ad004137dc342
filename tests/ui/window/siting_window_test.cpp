// A planner's own tables, from the file to the exports.

#include "tests/ui/driven_window.h"

#include <QApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace divscope::ui {

using namespace testing;

/// Four sites on a line, 0, 1, 10 and 13 from its start.
constexpr const char* depots = "name,x,y,price\nAsh,0,0,3\nBirch,1,0,1\nCedar,10,0,2\nDale,13,0,2\n";

static void pickTwo(Settings& settings) {
    settings.problem.constraints = {parseConstraint("uniform:2")};
    settings.r = 2;
}

class SitingWindowTest : public QObject {
    Q_OBJECT
private slots:
    void clearPointsOpenOnTheMapWithNoDialogAndOfferPlan() {
        const ScratchFolder folder;
        DrivenWindow app(folder.write("depots.csv", depots), pickTwo);
        QCOMPARE(QApplication::activeModalWidget(), nullptr);
        QVERIFY(app.window.findChild<Pane*>("graph")->isVisible());
        click(control<QPushButton>(app.window.banner(), "Go to Plan"));
        app.settle();
        QCOMPARE(app.window.board().shownLayout().id, LayoutId::Plan);
        QCOMPARE(control<QSpinBox>(app.window, "Least difference")->text(), "≥ 1 site");
    }

    void aReadingInDoubtOpensThePreview() {
        const ScratchFolder folder;
        // No two rows share a vertex, so these are hardly edges.
        DrivenWindow app(folder.write("odd.csv", "a,b\np1,q1\np2,q2\np3,q3\np4,q4\np5,q5\np6,q6\np7,q7\np8,q8\n"));
        QVERIFY(app.scene().run->instance().dataset()->inDoubt);
        QVERIFY(app.dialog("importDialog").isVisible());
    }

    void theNearestSiteIsShownAndTypedAsADistance() {
        const ScratchFolder folder;
        DrivenWindow app(folder.write("depots.csv", depots), [](Settings& settings) {
            pickTwo(settings);
            settings.problem.objective = &nearestKind;
            settings.algorithm = Algorithm::Refine;
        });
        // One site of each pair leaves 1 + 3.
        VERIFY_MENTIONS(textIn(*app.window.findChild<QWidget*>("resultCard")), "Worst total 4");
        pick(control<QComboBox>(app.window, "Unit of the quality"), "Σd");
        app.type("Quality", "12");
        QCOMPARE(control<QDoubleSpinBox>(app.window, "Quality")->value(), 12);
        QCOMPARE(app.scene().run->instance().measure().shown(app.scene().run->trace.floor.value()), 12);

        app.pane("optimum");
        app.type("Known optimum", "4");
        QVERIFY(app.scene().bestKnown().entered);
        QCOMPARE(control<QDoubleSpinBox>(app.window, "Known optimum")->value(), 4);
    }

    void theFileMenuJoinsTargetsAndExportsMembersAndAMap() {
        const ScratchFolder folder;
        DrivenWindow app;
        QVERIFY(!app.window.findChild<QAction*>("targets")->isEnabled());
        openQuietly(app.controller, folder.write("depots.csv", depots), pickTwo);
        app.trigger("targets");
        answerFileDialog(folder.write("homes.csv", "name,x,y\nh1,0,1\nh2,1,1\nh3,12,1\n"));
        app.settle();
        QCOMPARE(app.scene().run->instance().targets().vertexCount(), 3);
        QVERIFY(app.window.isWindowModified());
        VERIFY_MENTIONS(QString::fromStdString(app.controller.command()), "--targets");

        app.trigger("export-members");
        answerFileDialog(folder.path("members.csv"));
        app.trigger("export-map");
        answerFileDialog(folder.path("plans.geojson"));
        app.settle();
        const std::string members = folder.read("members.csv");
        QCOMPARE(std::ranges::count(members, '\n'), 1 + 2 * 2);
        VERIFY_MENTIONS(QString::fromStdString(members), "price");
        const QJsonObject map =
            QJsonDocument::fromJson(QByteArray::fromStdString(folder.read("plans.geojson"))).object();
        QCOMPARE(map["features"].toArray().size(), std::ssize(app.scene().run->used));
    }
};

DIVSCOPE_TEST(SitingWindowTest)

} // namespace divscope::ui

#include "siting_window_test.moc"
