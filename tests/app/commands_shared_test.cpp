#include "tests/app/program.h"
#include "tests/support/test_main.h"

#include <QJsonArray>
#include <QJsonObject>

using namespace divscope::testing;

class CommandsSharedTest : public QObject {
    Q_OBJECT
    ScratchFolder folder_;

    QJsonDocument jsonOf(const QString& arguments) const {
        return Program(folder_, arguments + " --json").finish().json();
    }
    static QString shared(const char* name) { return QString::fromStdString('"' + sharedPath("data/") + name + '"'); }

private slots:
    void departmentsCapTheEmailNetwork() {
        SKIP_WITHOUT_SHARED_DATA();
        const char* labels = "real/email-Eu-core-department-labels.txt";
        const QJsonDocument result = jsonOf("solve " + shared("real/email-Eu-core.txt") + " --attributes " +
                                            shared(labels) + " --constraint group:department:1");
        QCOMPARE(result["rank"], 42);
        const QJsonArray solutions = result["solutions"].toArray();
        const QStringList table =
            QString(ScratchFolder::readAll(sharedPath("data/") + labels).c_str()).simplified().split(' ');
        QCOMPARE(solutions.size(), 20);
        for (const auto& solution : solutions) {
            QSet<QString> departments;
            for (const auto& member : solution.toArray()) {
                departments << table.at(2 * member.toString().toLongLong() + 1);
            }
            QVERIFY(departments.size() > result["settings"]["b"].toInt(42));
            QCOMPARE(solution.toArray().size(), departments.size());
        }
    }

    void theCitiesHaveThePublishedNumberOfPairs() {
        SKIP_WITHOUT_SHARED_DATA();
        QCOMPARE(jsonOf("info " + shared("siting/manhattan.csv") + " --within 399.5553m")["pairs"], 39'000);
        QCOMPARE(jsonOf("info " + shared("siting/bronx.csv") + " --within 599.3329m")["pairs"], 100'034);
    }

    void thePowerGridIsProvenAndItsPlansKeptApart() {
        SKIP_WITHOUT_SHARED_DATA();
        const QString atFloor = "solve " + shared("real/out.opsahl-powergrid") + " --min-value 147";
        const QJsonDocument twenty = jsonOf(atFloor + " --ceiling");
        QCOMPARE(twenty["ss"], 1892);
        QCOMPARE(twenty["ss_ceiling"], 1892);
        QVERIFY(jsonOf(atFloor + " -r 8 --min-distance 8")["smallest_distance"].toInt() >= 8);
    }
};

DIVSCOPE_TEST(CommandsSharedTest)
#include "commands_shared_test.moc"
