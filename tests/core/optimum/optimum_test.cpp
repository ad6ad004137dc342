#include "core/bounds/provers.h"
#include "core/samples/generators.h"
#include "divscope/algorithms.h"
#include "tests/support/brute_force.h"
#include "tests/support/expected_rows.h"
#include "tests/support/test_main.h"

#include <QTemporaryFile>
#include <glpk.h>

#include <cmath>

using namespace divscope;
using namespace divscope::testing;

namespace {

/// Only there so that a broken search ends.
constexpr double ampleSeconds = 300;

bool brackets(const Optimum& found, const DefinedProblem& defined, Value optimum) {
    return isFeasible(defined, found.solution) && defined.value(found.solution) == found.best &&
           optimum <= found.upperBound;
}

/// By GLPK's own reader and branch and bound.
std::optional<double> solveLpText(const std::string& text) {
    QTemporaryFile file;
    file.open();
    file.write(text.c_str());
    file.close();
    glp_term_out(GLP_OFF);
    const std::unique_ptr<glp_prob, void (*)(glp_prob*)> lp(glp_create_prob(), glp_delete_prob);
    const bool solved = glp_read_lp(lp.get(), nullptr, qPrintable(file.fileName())) == 0 &&
                        glp_simplex(lp.get(), nullptr) == 0 && glp_intopt(lp.get(), nullptr) == 0;
    return solved ? std::optional(glp_mip_obj_val(lp.get())) : std::nullopt;
}

/// Sets of a few items each, whose relaxation is seldom whole.
DefinedProblem knottedCoverage(int seed) {
    constexpr int n = 13;
    constexpr int items = 30;
    Random random(seed);
    SetSystem sets{items};
    std::vector<double> weights(items);
    std::ranges::generate(weights, [&] { return seed % 2 == 0 ? 1 : 1e11 + random.below(5); });
    for (Element e = 0; e < n; ++e) {
        for (int item = 0; item < items; ++item) {
            if (random.below(4) == 0) {
                sets.items.push_back(item);
            }
        }
        sets.offsets.push_back(std::ssize(sets.items));
    }
    const ObjectivePtr f = setCoverage(sets, weights);
    const DefinedConstraint rule =
        randomConstraint(seed % 3 == 0 ? ConstraintSort::TwoPartitions : ConstraintSort::Uniform, n, random);
    return {Problem(f, rule.constraint), [f](const Set& x) { return f->value(x); }, rule.isIndependent};
}

/// Its optimum is out of reach of any proof.
Problem denseProblem() {
    return paperProblem(modelRb(40, 19, 1), "P10");
}

} // namespace

class OptimumTest : public QObject {
    Q_OBJECT

private slots:
    void theBoundAlwaysHoldsAndEndsProven() {
        int loose = 0;
        for (int seed = 0; seed < 1'500; ++seed) {
            const DefinedProblem defined = seededProblem(seed, 12);
            const Value optimum = largestValue(feasibleSets(defined));
            const Optimum estimate = estimateOptimum(defined.problem);
            QVERIFY(brackets(estimate, defined, optimum));
            loose += estimate.proven() ? 0 : 1;
            bool held = true;
            const Optimum found = findOptimum(defined.problem, ampleSeconds, {.threads = 2},
                                              [&](const Optimum& now) { held &= brackets(now, defined, optimum); });
            QVERIFY(held && found.proven());
            QCOMPARE(found.best, optimum);
        }
        QVERIFY(loose > 50);
    }

    void eachProverFindsTheOptimumUnaided() {
        int byGlpk = 0;
        for (int seed = 0; seed < 900; ++seed) {
            const DefinedProblem defined = seed < 200 ? knottedCoverage(seed) : seededProblem(seed, 11);
            const Problem& problem = defined.problem;
            const Value optimum = largestValue(feasibleSets(defined));
            const Optimum start{defined.value(problem.required()), maxTotalValue, problem.required()};
            bool held = true;
            const auto check = [&](const Optimum& now) { held &= brackets(now, defined, optimum); };
            Incumbent gains(start, check);
            proveByGains(Minor(problem), gains, [] { return true; });
            QVERIFY(held && gains.proven());
            if (suitsGlpk(problem)) {
                Incumbent glpk(start, check);
                proveWithGlpk(problem, glpk, {}, [] { return true; });
                QVERIFY2(held && glpk.proven(), qPrintable(QString("seed %1").arg(seed)));
                ++byGlpk;
            }
        }
        QVERIFY(byGlpk > 300);
    }

    void aProverThatIsCutShortLeavesAValidBound() {
        for (int seed = 0; seed < 200; ++seed) {
            const DefinedProblem defined = knottedCoverage(seed);
            Incumbent incumbent({0, maxTotalValue}, {});
            int left = seed % 7;
            proveWithGlpk(defined.problem, incumbent, {}, [&] { return left-- > 0; });
            left = seed % 23;
            proveByGains(Minor(defined.problem), incumbent, [&] { return left-- > 0; });
            QVERIFY(brackets(incumbent.get(), defined, largestValue(feasibleSets(defined))));
        }
    }

    void hubsAreProvenBeyondTheReachOfGlpk() {
        const Problem problem = paperProblem(scaleFreeGraph(30'000, 5, 1), "U10");
        QVERIFY(!suitsGlpk(problem) && !estimateOptimum(problem).proven());
        const Optimum found = findOptimum(problem, ampleSeconds, {.threads = 2});
        QVERIFY(found.proven());
        QCOMPARE(problem.objective().value(found.solution), found.best);
    }

    void theEstimateRepeatsAndBeatsTheGreedy() {
        const Problem problem = denseProblem();
        const Optimum estimate = estimateOptimum(problem, {.threads = 1});
        QCOMPARE(estimateOptimum(problem, {.threads = 3}).solution, estimate.solution);
        QCOMPARE(findOptimum(problem, 0).solution, estimate.solution);
        QVERIFY(estimate.best > problem.objective().value(classicalGreedy(problem, 10)));
    }

    void aStopOrTheClockEndsWithTheBestSoFar() {
        const Problem problem = denseProblem();
        for (const int threads : {1, 2}) {
            std::stop_source stop;
            const Optimum stopped = findOptimum(problem, 1e9, {stop.get_token(), {}, threads},
                                                [&](const Optimum&) { stop.request_stop(); });
            const Optimum timed = findOptimum(problem, 0.3, {.threads = threads});
            QCOMPARE(problem.objective().value(stopped.solution), stopped.best);
            QVERIFY(timed.best >= stopped.best && !timed.proven());
            QVERIFY_THROWS_EXCEPTION(Cancelled, estimateOptimum(problem, {stop.get_token()}));
        }
        QVERIFY_THROWS_EXCEPTION(Error, findOptimum(problem, -1));
        QVERIFY_THROWS_EXCEPTION(Error, findOptimum(problem, std::nan("")));
    }

    void theExportSolvesToTheOptimum() {
        int exported = 0;
        for (int seed = 0; seed < 700; ++seed) {
            const DefinedProblem defined = seededProblem(seed, 10);
            if (!suitsGlpk(defined.problem)) {
                QVERIFY_THROWS_EXCEPTION(Error, lpModel(defined.problem));
                continue;
            }
            const std::optional<double> value = solveLpText(lpModel(defined.problem));
            QVERIFY2(value.has_value(), lpModel(defined.problem).c_str());
            QCOMPARE(std::llround(*value * static_cast<double>(defined.problem.objective().scale())),
                     largestValue(feasibleSets(defined)));
            ++exported;
        }
        QVERIFY(exported > 150);
        const Problem wide = paperProblem(scaleFreeGraph(300, 2, 1), "P15");
        QCOMPARE(std::llround(solveLpText(lpModel(wide)).value_or(0)), findOptimum(wide, ampleSeconds).upperBound);
    }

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

DIVSCOPE_TEST(OptimumTest)
#include "optimum_test.moc"
