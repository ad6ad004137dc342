#include "divscope/optimum.h"
#include "tests/support/expected_rows.h"
#include "tests/support/test_main.h"

using namespace divscope;
using namespace divscope::testing;

class OptimumSharedTest : public QObject {
    Q_OBJECT

    /// Only there so that a broken search ends.
    static constexpr double ampleSeconds = 300;

private slots:
    /// The benchmark has the other rows, which take seconds each.
    void theKnownOptimaAreProven() {
        SKIP_WITHOUT_SHARED_DATA()
        int proven = 0;
        for (const ExpectedRow& row : expectedRows("optimum.csv")) {
            if (row.cells[3] == "yes") {
                const Optimum found = findOptimum(row.problem(), ampleSeconds);
                QCOMPARE(found.best, row.number(2));
                QVERIFY2(found.proven(), row.name().c_str());
                ++proven;
            }
        }
        QVERIFY(proven > 0);
    }
};

DIVSCOPE_TEST(OptimumSharedTest)
#include "optimum_shared_test.moc"
