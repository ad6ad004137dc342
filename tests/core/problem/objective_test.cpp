#include "core/problem/members.h"
#include "tests/support/checks.h"

#include <cmath>

namespace divscope::testing {

class ObjectiveTest : public QObject {
    Q_OBJECT

    static DefinedObjective objectiveFor(int seed, int n, Random& random) {
        return randomObjective(static_cast<ObjectiveSort>(seed % objectiveSorts), n, random);
    }

private slots:
    void isMonotoneAndSubmodular() {
        forSeeds(240, [](int seed, Random& random) {
            const int n = random.between(1, 7);
            const DefinedObjective defined = objectiveFor(seed, n, random);
            std::vector<Value> f(1U << n);
            for (unsigned x = 0; x < f.size(); ++x) {
                f[x] = defined.objective->value(setOfBits(x));
                QCOMPARE(f[x], defined.value(setOfBits(x)));
            }
            QCOMPARE(f[0], 0);
            for (unsigned x = 0; x < f.size(); ++x) {
                for (unsigned y = 0; y < x; ++y) {
                    QVERIFY(f[x | y] >= f[x] && f[x] + f[y] >= f[x | y] + f[x & y]);
                }
            }
        });
    }

    void stateFollowsAdditionsAndRemovals() {
        forSeeds(400, [](int seed, Random& random) {
            const int n = random.between(1, 14);
            const DefinedObjective defined = objectiveFor(seed, n, random);
            auto state = defined.objective->start();
            Set x;
            for (int change = 0; change < 30; ++change) {
                const auto untouched = state->clone();
                const Value before = defined.value(x);
                if (const Element e = random.below(n); std::erase(x, e) > 0) {
                    state->remove(e);
                } else {
                    QCOMPARE(state->gain(e), defined.value(with(x, e)) - before);
                    state->add(e);
                    x.push_back(e);
                }
                QCOMPARE(state->value(), defined.value(x));
                QCOMPARE(untouched->value(), before);
                state = state->clone();
            }
        });
    }

    void decimalWeightsTieExactly() {
        const ObjectivePtr f = linearWeights(std::vector{0.1, 0.2, 0.3, 1.25});
        QCOMPARE(f->scale(), 100);
        QCOMPARE(f->value({0, 1}), f->value({2}));
        QCOMPARE(f->value({3}), 125);
        QCOMPARE(linearWeights(std::vector{3.0, 4e6})->scale(), 1);
    }

    void endlessDecimalsAreRoundedOff() {
        const ObjectivePtr f = linearWeights(std::vector{1000.0 / 3, 2000.0 / 3});
        QCOMPARE(f->scale(), 100'000'000'000);
        QCOMPARE(f->value({0, 1}), 1000 * f->scale());
    }

    void refusesBadWeights() {
        VERIFY_REFUSED("one is -1", linearWeights(std::vector{1.0, -1.0}));
        VERIFY_REFUSED("finite", linearWeights(std::vector{std::nan("")}));
        VERIFY_REFUSED("larger unit", linearWeights(std::vector{1e300}));
        VERIFY_REFUSED("smaller unit", linearWeights(std::vector{1e-300}));
        VERIFY_REFUSED("2 weights for 3", vertexCoverage(graphOf(3, {}), 1, std::vector{1.0, 2.0}));
        VERIFY_REFUSED("one is -2", facilityLocation(graphOf(2, {{0, 1}}, {-2.0})));
    }

    void refusesBadStructure() {
        VERIFY_REFUSED("radius", vertexCoverage(graphOf(3, {}), -1));
        VERIFY_REFUSED("offsets", setCoverage({2, {0, 3}, {0, 1}}));
        VERIFY_REFUSED("set 0 must ascend", setCoverage({2, {0, 2}, {1, 0}}));
        VERIFY_REFUSED("below 2", setCoverage({2, {0, 1}, {2}}));
        VERIFY_REFUSED("finite coordinates", facilityLocation(std::vector<Point>{{0, std::nan("")}}));
        VERIFY_REFUSED("too far apart", facilityLocation(std::vector<Point>{{0, 0}, {1e50, 0}}));
        VERIFY_REFUSED("no element 3", vertexCoverage(graphOf(3, {}))->value({3}));
        VERIFY_REFUSED("listed twice", vertexCoverage(graphOf(3, {}))->value({1, 1}));
    }

    void refusesARadiusThatReachesTooFar() {
        std::vector<Edge> star;
        for (Element leaf = 1; leaf <= 10'000; ++leaf) {
            star.push_back({0, leaf});
        }
        VERIFY_REFUSED("smaller radius", vertexCoverage(graphOf(10'001, star), 2));
    }

    void refusesABadOracle() {
        VERIFY_REFUSED("needs a function", valueOracle(2, {}));
        VERIFY_REFUSED("empty set", valueOracle(2, [](const Set&) { return 1; }));
        VERIFY_REFUSED("returned -1", valueOracle(2, [](const Set& x) { return -std::ssize(x); })->value({0}));
        const ObjectivePtr falling = valueOracle(2, [](const Set& x) { return std::ssize(x) % 2; });
        VERIFY_REFUSED("not monotone", stateAt(*falling, {0})->gain(1));
    }
};

DIVSCOPE_TEST(ObjectiveTest)

} // namespace divscope::testing

#include "objective_test.moc"
