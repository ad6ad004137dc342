#include "core/problem/partition_matroid.h"
#include "core/samples/generators.h"
#include "core/samples/samples.h"
#include "core/settings/fields.h"
#include "core/solve/solve.h"
#include "core/store/workspace.h"
#include "core/trace/explain.h"
#include "tests/support/scratch.h"
#include "tests/support/test_main.h"

#include <set>

using namespace divscope;
using namespace divscope::testing;

class SettingsTest : public QObject {
    Q_OBJECT
    using Texts = std::vector<std::string>;
    using Field = SettingError::Field;

    /// The path a - b - c--x - d.
    static std::shared_ptr<const Dataset> path() {
        GraphBuilder builder;
        const std::array<std::array<const char*, 3>, 4> rows{
            {{"a", "10", "1.1"}, {"b", "9", "0,05"}, {"c--x", "10", "2"}, {"d", "", ""}}};
        for (const auto& [label, team, cost] : rows) {
            const Element vertex = builder.vertex(label);
            builder.setAttribute(vertex, "Team", team);
            builder.setAttribute(vertex, "cost", cost);
            builder.setAttribute(vertex, "name", label);
            builder.addEdge(vertex, std::max(vertex - 1, 0));
        }
        return std::make_shared<const Dataset>(Dataset{.graph = builder.build()});
    }

    static Settings with(const GivenSettings& given, Settings settings = {}) {
        applyGiven(given, settings);
        return settings;
    }

private slots:
    void constraintsRoundTrip() {
        for (const char* text :
             {"uniform:3", "degree:6,0,1", "group:zone:1", "group:a:b:2,x=y=3,z=0", "forest", "bond"}) {
            QCOMPARE(toText(parseConstraint(text)), text);
        }
        const ConstraintSpec odd{ConstraintSpec::Kind::Group, {2}, "a,b:\\", {{"", 1}, {"x, y=\\", 0}}};
        QCOMPARE(parseConstraint(toText(odd)), odd);
        QCOMPARE(parseConstraint("DEGREE:1, 2").capacities, (std::vector{1, 2}));
        for (const char* text : {"", "uniform", "uniform:", "uniform:1.5", "uniform:1,2", "degree:1,,2", "group:zone",
                                 "group:zone:1,north", "forest:1", "tree"}) {
            QVERIFY_THROWS_EXCEPTION(MalformedSetting, parseConstraint(text));
        }
    }

    void argumentsLeaveOutWhatIsNotRead() {
        Settings settings{.problem = {.required = {"it's"}}, .b = 3, .l = 4};
        QCOMPARE(commandLine({"my graph.txt"}, settings), "divscope solve 'my graph.txt' --constraint uniform:10 "
                                                          "--require 'it'\\''s' -r 20 --algorithm common -b 3");
        settings = {.algorithm = Algorithm::Refine, .b = 3, .minValue = 100000, .refine = {.distinct = true}};
        QCOMPARE(toArguments(settings), (Texts{"--constraint", "uniform:10", "-r", "20", "--algorithm", "refine",
                                               "--min-value", "100000", "--distinct"}));
    }

    void flagsOverrideWhatWasInherited() {
        QCOMPARE(with({{"l", {"2"}}}).algorithm, Algorithm::Limit);
        QCOMPARE(with({{"b", {"2"}}}, {.algorithm = Algorithm::Limit}).algorithm, Algorithm::Common);
        QCOMPARE(with({{"min-value", {"2"}}}).algorithm, Algorithm::Refine);
        QCOMPARE(with({{"l", {"2"}}, {"algorithm", {"common"}}}).algorithm, Algorithm::Common);
        QVERIFY(!with({{"alpha", {"0.5"}}}, {.minValue = 7}).minValue);
        QVERIFY(!with({{"radius", {"2"}}}, {.knownOptimum = 7}).knownOptimum);
        QCOMPARE(with({{"r", {"4"}}}, {.l = 9, .knownOptimum = 7}), (Settings{.r = 4, .l = 4, .knownOptimum = 7}));
    }

    void badSettingsNameTheirControlAndCause() {
        const std::vector<std::tuple<GivenSettings, Field, const char*>> cases{
            {{{"r", {"1"}}}, Field::Solutions, "from 2 to 10000"},
            {{{"r", {"99999999999"}}}, Field::Solutions, "out of range"},
            {{{"b", {"5"}}}, Field::Parameter, "from 0 to 4, the rank"},
            {{{"b", {"4"}}, {"require", {"a"}}}, Field::Parameter, "from 0 to 3, the rank less"},
            {{{"l", {"0"}}}, Field::Parameter, "from 1 to r = 20"},
            {{{"l", {"21"}}}, Field::Parameter, "from 1 to r = 20"},
            {{{"alpha", {"1.5"}}}, Field::Parameter, "from 0 to 1"},
            {{{"min-value", {"-1"}}}, Field::Parameter, "at least 0"},
            {{{"effort", {"11"}}}, Field::Parameter, "from 1 to 10"},
            {{{"alpha", {"1"}}, {"known-optimum", {"3"}}}, Field::Optimum, "a solution worth 4"},
            {{{"alpha", {"1"}}, {"known-optimum", {"50"}}}, Field::Optimum, "more than 4"},
            {{{"constraint", {"uniform:0"}}}, Field::Constraint, "at least 1"},
            {{{"constraint", {"degree:1,-1"}}}, Field::Constraint, "at least 0"},
            {{{"constraint", {"degree:0,0"}}}, Field::Constraint, "no element"},
            {{{"constraint", {"bond"}}}, Field::Constraint, "no element"},
            {{{"constraint", {"group:club:1"}}}, Field::Constraint, R"("Team", "cost" and "name")"},
            {{{"constraint", {"group:team:1,8=2"}}}, Field::Constraint, "team = 8"},
            {{{"constraint", {"forest", "degree:1"}}}, Field::Constraint, "the elements are edges"},
            {{{"radius", {"-1"}}}, Field::Objective, "must not be negative"},
            {{{"weights", {"name"}}}, Field::Objective, "of vertex a is \"a\""},
            {{{"objective", {"facility-distance"}}}, Field::Objective, "needs coordinates"},
            {{{"objective", {"facility-weight"}}}, Field::Objective, "needs edge weights"},
            {{{"require", {"z"}}}, Field::Elements, "no vertex \"z\" to require"},
            {{{"forbid", {"a--d"}}, {"edges", {"true"}}}, Field::Elements, "no edge \"a--d\" to forbid"},
            {{{"require", {"a"}}, {"forbid", {"a"}}}, Field::Elements, "a is both"},
            {{{"require", {"a", "b"}}, {"constraint", {"uniform:1"}}}, Field::Elements, "no room for b"}};
        for (const auto& [given, field, cause] : cases) {
            try {
                const Settings settings = with(given);
                solve(Instance(path(), settings.problem), settings);
                QFAIL(cause);
            } catch (const SettingError& error) {
                VERIFY_MENTIONS(error.what(), cause);
                QCOMPARE(error.field, field);
            }
        }
    }

    void groupsAreOrderedAndNamed() {
        const Instance instance(path(), {.constraints = {parseConstraint("group:TEAM:1,10=2")}});
        QCOMPARE(groupsOf(instance.graph(), "team"),
                 (std::vector<std::pair<std::string, int>>{{"9", 1}, {"10", 2}, {"", 1}}));
        const auto& matroid = dynamic_cast<const PartitionMatroid&>(instance.problem().constraint());
        QCOMPARE(matroid.blockOf(), (std::vector{1, 0, 1, 2}));
        QCOMPARE(matroid.capacities(), (std::vector{1, 2, 1}));
        QCOMPARE(instance.blockName(0, 1), "TEAM = 10");
        QCOMPARE(instance.blockName(0, 2), "no TEAM");
    }

    void theOneColumnOfAHeaderlessTableGoesByAnyName() {
        const ScratchFolder folder;
        const auto joined = [&](const std::string& table) {
            return std::make_shared<const Dataset>(joinAttributes(*path(), folder.write("table.txt", table)));
        };
        const ProblemSettings settings{.constraints = {parseConstraint("group:department:1")}};
        const Instance instance(joined("a 1\nb 1\nc--x 2\nd 2\n"), settings);
        QCOMPARE(instance.problem().rank(), 2);
        VERIFY_MENTIONS(instance.notes().at(0).c_str(), "no header");
        QVERIFY_THROWS_EXCEPTION(SettingError, Instance(joined("a 1 5\nb 1 5\nc--x 2 5\nd 2 5\n"), settings));
        QVERIFY_THROWS_EXCEPTION(SettingError, Instance(joined("id,floor\na,1\nb,1\nc--x,2\nd,2\n"), settings));
    }

    void edgesAreNamedByTheirEnds() {
        const Instance instance(path(), {.constraints = {parseConstraint("forest")}});
        QCOMPARE(instance.labels({0, 1, 2}), (Texts{"a--b", "b--c--x", "c--x--d"}));
        QCOMPARE(instance.find("d--c--x"), 2);
        QCOMPARE(instance.find("b--c--x"), 1);
        QCOMPARE(instance.degree(1), 4);
        QCOMPARE(instance.coveredVertices(2), (Set{2, 3}));
    }

    void setSystemsAreCutIntoBlocksBySize() {
        Dataset dataset = *path();
        dataset.sets = std::make_shared<const SetSystem>(SetSystem{3, {0, 3, 4, 6, 7}, {0, 1, 2, 0, 1, 2, 1}});
        const Instance instance(std::make_shared<const Dataset>(dataset),
                                {.constraints = {parseConstraint("degree:1,1")}});
        QCOMPARE(dynamic_cast<const PartitionMatroid&>(instance.problem().constraint()).blockOf(),
                 (std::vector{1, 0, 1, 0}));
        QCOMPARE(instance.problem().objective().value({1, 3}), 2);
    }

    void decimalValuesAreExact() {
        const Instance instance(path(), {.objective = ObjectiveKind::Linear, .weights = "cost"});
        const Objective& f = instance.problem().objective();
        QCOMPARE(instance.format(f.value({0, 1})), "1.15");
        QCOMPARE(instance.format(-f.value({1})), "-0.05");
        QCOMPARE(instance.format(10 * f.value({2, 3})), "20");
        QCOMPARE(instance.fromUnits(1.1), f.value({0}));
        QCOMPARE(instance.fromUnits(1.1000001), f.value({0}) + 1);
    }

    void aNumberThatCouldMeanTwoThingsIsRefused() {
        Settings settings;
        VERIFY_MENTIONS(messageThrownBy([&] { applyGiven({{"min-value", {"4,000"}}}, settings); }), "must be a number");
        applyGiven({{"alpha", {"0,995"}}}, settings);
        QCOMPARE(settings.alpha, 0.995);
    }

    void theRoundingOfEndlessDecimalsDoesNotRefuteTheUsersSum() {
        const ScratchFolder folder;
        for (const auto& [weight, sum] : {std::pair{"0.3333333333333333", 1.0}, {"0.6666666666666666", 2.0}}) {
            std::string table = "id,w\n";
            for (const char* vertex : {"a,", "b,", "c,"}) {
                table.append(vertex).append(weight).append("\n");
            }
            const Source source{.path = folder.write("e.txt", "a b\nb c\n"), .attributes = folder.write("v", table)};
            Settings settings{.problem = {.weights = "w"}, .algorithm = Algorithm::Refine, .minValue = sum};
            const Instance instance(openSource(source).dataset, settings.problem);
            QCOMPARE(shortfall(instance, settings, solve(instance, settings)), "");
            settings.knownOptimum = sum;
            QCOMPARE(referenceValue(instance, settings, {}), instance.problem().objective().value({1}));
            settings.knownOptimum = sum + 1e-9;
            VERIFY_MENTIONS(messageThrownBy([&] { referenceValue(instance, settings, {}); }), "cannot be");
        }
    }

    void anInstanceLendsOnlyWhatIsTheSame() {
        const Instance first(path(), {});
        const auto lends = [&](const std::shared_ptr<const Dataset>& dataset, const ProblemSettings& settings) {
            return &Instance(dataset, settings, {}, &first).problem().objective() == &first.problem().objective();
        };
        QVERIFY(lends(first.dataset(), {.constraints = {parseConstraint("uniform:2")}, .forbidden = {"a"}}));
        QVERIFY(!lends(path(), {}));
        for (const ProblemSettings& other : {ProblemSettings{.complement = true},
                                             {.edges = true},
                                             {.radius = 2},
                                             {.objective = ObjectiveKind::Linear},
                                             {.weights = "cost"}}) {
            QVERIFY(!lends(first.dataset(), other));
        }
    }

    void alphaIsAShareOfTheBestKnown() {
        const Instance instance(path(), {.constraints = {parseConstraint("uniform:1")}});
        Settings settings{.r = 3, .algorithm = Algorithm::Refine, .alpha = 0.7};
        const Refined met = solve(instance, settings);
        QCOMPARE(met.trace.floor, 3);
        QCOMPARE(shortfall(instance, settings, met), "");
        settings.refine.distinct = true; // Only two vertices cover three.
        QVERIFY(!shortfall(instance, settings, solve(instance, settings)).empty());
        settings = {.algorithm = Algorithm::Refine, .minValue = 3.5};
        VERIFY_MENTIONS(shortfall(instance, settings, solve(instance, settings)).c_str(),
                        "f ≥ 4 (the worst solution has 3)");
    }

    void everySampleRunsUnderItsOwnSettings() {
        QCOMPARE(samples().front().name, "sensors");
        for (const Sample& sample : samples()) {
            const Workspace workspace = openSource({"sample:" + sample.name});
            QCOMPARE(workspace.settings, sample.settings);
            QVERIFY(std::ranges::equal(workspace.dataset->graph.edges(), sample.generate().edges()));
            QVERIFY(solve(Instance(workspace.dataset, sample.settings.problem), sample.settings).trace.length() > 0);
        }
        VERIFY_MENTIONS(messageThrownBy([] { openSource({"sample:none"}); }), "sensors, tiny");
    }

    void onTheFirstSampleQualityCostsDiversity() {
        const Workspace first = openSource({"sample:" + samples().front().name});
        const auto points = sweep(Instance(first.dataset, first.settings.problem).problem(), first.settings.r);
        for (std::size_t i = 1; i < points.size(); ++i) {
            if (points[i].algorithm == points[i - 1].algorithm) {
                const Value leastRise = points[i].algorithm == Algorithm::Common ? 1 : 0;
                QVERIFY(points[i].worstValue >= points[i - 1].worstValue + leastRise);
                QVERIFY(points[i].ss <= points[i - 1].ss);
            }
        }
    }

    void theTinySampleShowsManyRules() {
        Workspace tiny = openSource({"sample:tiny"});
        const Instance instance(tiny.dataset, tiny.settings.problem);
        for (const Algorithm algorithm : {Algorithm::Common, Algorithm::Limit}) {
            tiny.settings.algorithm = algorithm;
            const std::vector<Rule> rules = decidingRules(instance.problem(), solve(instance, tiny.settings).trace);
            QVERIFY(std::set(rules.begin(), rules.end()).size() >= 4);
        }
    }

    void generatorsGiveTheSizesAskedFor() {
        const Graph rb = modelRb(30, 15, 1);
        QCOMPARE(rb.vertexCount(), 450);
        QVERIFY(std::abs(std::ssize(rb.edges()) - 17'827) < 400); // frb30-15-1
        QCOMPARE(std::ssize(scaleFreeGraph(1000, 3, 1).edges()), 997 * 3);
        QCOMPARE(std::ssize(gridGraph(5, 3).edges()), 4 * 3 + 5 * 2);
        const Graph field = sensorField(40, 150, 2);
        for (Element u = 0; u < 40; ++u) {
            for (Element v = 0; v < u; ++v) {
                const Point a = field.coordinates()[u];
                const Point b = field.coordinates()[v];
                QCOMPARE(std::ranges::binary_search(field.neighbours(u), v), std::hypot(a.x - b.x, a.y - b.y) <= 150);
            }
        }
        QVERIFY_THROWS_EXCEPTION(Error, scaleFreeGraph(3, 3, 1));
    }
};

DIVSCOPE_TEST(SettingsTest)
#include "settings_test.moc"
