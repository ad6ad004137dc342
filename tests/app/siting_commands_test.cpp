#include "tests/app/program.h"
#include "tests/support/test_main.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

using namespace divscope::testing;

/// Five villages on the equator, at 0, 1, 2, 10 and 11 hundredths of a degree. A hundredth is 1.112 km.
class SitingCommandsTest : public QObject {
    Q_OBJECT
    ScratchFolder folder_;

    Outcome run(const QString& arguments) const { return Program(folder_, arguments).finish(); }
    QJsonDocument jsonOf(const QString& arguments) const { return run(arguments + " --json").json(); }
    QStringList linesOf(const char* file) const { return QString(folder_.read(file).c_str()).trimmed().split('\n'); }
    static QJsonValue parsed(const char* array) { return QJsonDocument::fromJson(array).array(); }
    static QString covering(const char* command) {
        return command + QString(" villages.csv --within 1.2km --weights people ");
    }

private slots:
    void initTestCase() {
        folder_.write("villages.csv", "name,lat,lon,people,price,owner\nAsh,0,0,10,1,town\nBay,0,0.01,20,5,private\n"
                                      "Cove,0,0.02,30,1,private\nDale,0,0.1,5,1,private\nElm,0,0.11,7,2,town\n");
    }

    void infoCountsThePairsInReach() {
        const QJsonDocument info = jsonOf("info villages.csv --within 1200m");
        QCOMPARE(info["sites"], 5);
        QCOMPARE(info["targets"], 5);
        QCOMPARE(info["pairs"], 3);
    }

    void aBudgetAndConditionsReachTheProblem() {
        QCOMPARE(jsonOf(covering("optimum") + "--constraint uniform:1")["solution"], parsed(R"(["Bay"])"));
        QCOMPARE(jsonOf(covering("optimum") + "--constraint budget:price:2")["best"], 62);
        QCOMPARE(jsonOf(covering("optimum") + "--constraint uniform:1 --forbid-where owner=private")["best"], 30);
        QCOMPARE(jsonOf(covering("optimum") + "--constraint uniform:2 --require-where owner=town")["best"], 42);
    }

    void nearestGivesTheTotalDistance() {
        const QJsonDocument best = jsonOf("optimum villages.csv --objective nearest --weights people "
                                          "--constraint uniform:2");
        QVERIFY(std::abs(best["total_distance"].toDouble() - 45 * 1.11195) < 0.01);
        QCOMPARE(best["distance_unit"], "km");
    }

    void plansLeaveAsGeoJsonAndAsALongTable() {
        QCOMPARE(run(covering("solve") + "--constraint uniform:1 -r 2 -b 1 -o p.geojson --save-members m.csv").status,
                 0);
        const QJsonArray features = QJsonDocument::fromJson(folder_.read("p.geojson").c_str())["features"].toArray();
        QCOMPARE(features.size(), 1);
        const QJsonValue bay = features.first();
        QCOMPARE(bay["geometry"]["coordinates"], parsed("[0.01, 0]"));
        QCOMPARE(bay["properties"]["label"], "Bay");
        QCOMPARE(bay["properties"]["n_v"], 2);
        QCOMPARE(bay["properties"]["price"], 5);
        QCOMPARE(bay["properties"]["owner"], "private");
        const QStringList members = linesOf("m.csv");
        QCOMPARE(members.size(), 3);
        VERIFY_MENTIONS(members[0], "owner");
        QVERIFY(members[2].startsWith("2,") && members[2].contains("Bay") && members[2].contains("private"));
    }

    void graphMlGivesNumbersANumericType() {
        QCOMPARE(run(covering("solve") + "--save-graphml g.graphml").status, 0);
        const QString keys = linesOf("g.graphml").filter("<key").join('\n');
        QVERIFY2(keys.contains(QRegularExpression(R"re("price" attr.type="(int|long)")re")), qPrintable(keys));
        VERIFY_MENTIONS(keys, R"("owner" attr.type="string")");
    }

    void theCeilingAndTheShortlistAreAddedOnRequest() {
        const QString asked = covering("solve") + "--constraint uniform:2 -r 3 --min-value 72";
        const QJsonDocument result = jsonOf(asked + " --ceiling --shortlist 2");
        // Bay with Dale or with Elm: two of the three pairs of plans can differ, by 2 each.
        QCOMPARE(result["ss"], 4);
        QCOMPARE(result["ss_ceiling"], 4);
        QCOMPARE(result["best_known"], 72);
        const auto plan = [&](int place) { return result["solutions"][result["shortlist"][place].toInt() - 1]; };
        QVERIFY(plan(0).isArray() && plan(0) != plan(1));
        QVERIFY(!jsonOf(asked).object().contains("ss_ceiling"));
        const Outcome tooFar = run(asked + " --min-distance 2");
        QCOMPARE(tooFar.status, 1);
        VERIFY_MENTIONS(tooFar.errors, "0 apart, not 2");
    }

    void anEffortForTheCeilingLeavesTheAlgorithm() {
        QCOMPARE(jsonOf(covering("solve") + "--ceiling --effort 1")["settings"]["algorithm"], "common");
        QCOMPARE(jsonOf(covering("solve") + "--effort 1")["settings"]["algorithm"], "refine");
    }

    void aStoredRunIsMeasuredAsAFreshOne() {
        const QJsonDocument fresh = jsonOf("solve sample:sensors -r 3 --alpha 0.9 --save-workspace kept.divscope");
        QCOMPARE(fresh["best_known"], 120);
        QCOMPARE(jsonOf("solve kept.divscope")["best_known"], 120);
    }

    void sweepAndTraceTakeTheirNewFlags() {
        const QStringList rows = run(covering("sweep") + "--constraint uniform:2 -r 9 --points 3 --ceiling").lines();
        QCOMPARE(rows.filter("limit,").size(), 3);
        QVERIFY(!rows.filter("ceiling,").isEmpty());
        const QStringList steps = run(covering("trace") + "--constraint uniform:2 -r 2 -b 1 --reachable").lines();
        QVERIFY(steps.first().endsWith(",reachable"));
        QCOMPARE(steps.last().section(',', -1), "2");
    }

    void theReportAndTheAnimationAreWritten() {
        QCOMPARE(run(covering("report") + "--constraint uniform:2 -r 2 -o plans.pdf").status, 0);
        QVERIFY(folder_.read("plans.pdf").starts_with("%PDF"));
        QCOMPARE(run(covering("report") + "-o plans.png").status, 2);
        QCOMPARE(run("plot sample:tiny --view counts --animate steps --width 800 --height 600 -o a.gif").status, 0);
        QVERIFY(folder_.read("a.gif").starts_with("GIF89a"));
        QCOMPARE(run("plot sample:tiny --view counts --animate steps -o a.png").status, 2);
        QCOMPARE(run("plot sample:tiny --animate parameter -o b.gif").status, 0);
        QCOMPARE(run("plot sample:tiny -o b.png").status, 2);
    }
};

DIVSCOPE_TEST(SitingCommandsTest)
#include "siting_commands_test.moc"
