#include "core/random.h"
#include "core/samples/generators.h"
#include "core/settings/fields.h"
#include "core/solve/solve.h"
#include "core/store/results.h"
#include "core/store/workspace.h"
#include "tests/support/scratch.h"
#include "tests/support/test_main.h"

using namespace divscope;
using namespace divscope::testing;

class WorkspaceTest : public QObject {
    Q_OBJECT
    ScratchFolder folder_;

    static std::string fixturePath() { return DIVSCOPE_SOURCE_DIR "/tests/core/store/version1.divscope"; }

    Workspace reopened(const Workspace& workspace) const {
        saveWorkspace(workspace, folder_.path("no extension"));
        return openSource({folder_.path("no extension")});
    }

    QString errorFor(const std::string& bytes) const {
        return messageThrownBy([&] { openSource({folder_.write("changed.divscope", bytes)}); });
    }

    QString errorAfter(const char* before, const char* after) const {
        return errorFor(
            QByteArray::fromStdString(ScratchFolder::readAll(fixturePath())).replace(before, after).toStdString());
    }

private slots:
    void everythingComesBack() {
        Workspace saved = openSource({"sample:sensors"});
        saved.settings = {.problem = {.weights = "demand", .constraints = {parseConstraint("group:zone:1,north=2")}},
                          .r = 5,
                          .algorithm = Algorithm::Refine};
        const Instance instance(saved.dataset, saved.settings.problem);
        saved.trace = std::make_shared<const Trace>(solve(instance, saved.settings).trace);
        QCOMPARE(saved.trace->steps.back().phase, Phase::Refine);
        const Settings other{
            .problem = {.constraints = {parseConstraint("forest")}}, .r = 3, .algorithm = Algorithm::Limit};
        saved.pinned = {
            {other, std::make_shared<const Trace>(solve(Instance(saved.dataset, other.problem), other).trace)}};
        saved.position = 7;
        saved.breakpoints = {{Breakpoint::Kind::ElementPicked, 3},
                             {Breakpoint::Kind::SsCrosses, (1LL << 60) + 1, false}};

        const Workspace read = reopened(saved);
        const Graph& graph = read.dataset->graph;
        QVERIFY(std::ranges::equal(graph.edges(), instance.graph().edges()));
        QVERIFY(std::ranges::equal(graph.edgeWeights(), instance.graph().edgeWeights()));
        QVERIFY(std::ranges::equal(graph.coordinates(), instance.graph().coordinates()));
        QCOMPARE(graph.attributes(), instance.graph().attributes());
        QCOMPARE(read.dataset->name, "sensors");
        QCOMPARE(read.note, saved.note);
        QCOMPARE(read.settings, saved.settings);
        QCOMPARE(read.trace->steps, saved.trace->steps);
        QCOMPARE(read.trace->floor, saved.trace->floor);
        QCOMPARE(read.position, 7);
        QCOMPARE(read.breakpoints, saved.breakpoints);
        QCOMPARE(read.pinned.at(0).settings, other);
        QCOMPARE(read.pinned.at(0).trace->steps, saved.pinned[0].trace->steps);
        QCOMPARE(read.pinned.at(0).trace->elementCount, std::ssize(graph.edges()));
    }

    void everySettingComesBackEvenIfItDoesNotFit() {
        Workspace saved = openSource({"sample:tiny"});
        saved.settings = {
            {true, true, ObjectiveKind::FacilityByWeight, 3, "w", {parseConstraint("bond"), {}}, {"x", "ü"}, {""}},
            7,
            Algorithm::Refine,
            99,
            98,
            0.1 + 0.2,
            1e-9,
            1e30,
            std::nullopt,
            {9, UINT64_MAX, true}};
        for (const SettingField& field : settingFields()) {
            QVERIFY2(field.get(saved.settings) != field.get({}), field.name.c_str());
        }
        QCOMPARE(reopened(saved).settings, saved.settings);
    }

    void setSystemsAndLongListsComeBack() {
        Dataset dataset{.graph = gridGraph(1, 1),
                        .sets = std::make_shared<const SetSystem>(SetSystem{9, {0, 2}, {1, 8}})};
        QCOMPARE(*reopened({std::make_shared<const Dataset>(dataset)}).dataset->sets, *dataset.sets);
        dataset = {.graph = gridGraph(150, 100)};
        QVERIFY(std::ranges::equal(reopened({std::make_shared<const Dataset>(dataset)}).dataset->graph.edges(),
                                   dataset.graph.edges()));
    }

    void versionOneStillOpens() {
        const Workspace workspace = openSource({fixturePath()});
        QCOMPARE(workspace.dataset->graph.vertexCount(), 12);
        QCOMPARE(workspace.dataset->graph.attributes().at(1).name, "zone");
        QCOMPARE(workspace.settings.problem.weights, "demand");
        QCOMPARE(workspace.settings.algorithm, Algorithm::Refine);
        QCOMPARE(workspace.trace->steps.back().phase, Phase::Refine);
        QCOMPARE(workspace.position, 5);
        QCOMPARE(workspace.breakpoints.at(0), (Breakpoint{Breakpoint::Kind::ElementPicked, 3}));
        QCOMPARE(workspace.pinned.at(0).settings.l, 2);
    }

    void aNewerVersionIsRefusedByName() {
        VERIFY_MENTIONS(errorAfter("\"version\":1", "\"version\":27"), "version 27, and needs a newer DivScope");
    }

    void damageIsNamed() {
        VERIFY_MENTIONS(errorAfter("\"r\":4", "\"r\":\"4\""), "\"r\" has an impossible value");
        VERIFY_MENTIONS(errorAfter("\"note\"", "\"nope\""), "\"note\" is missing");
        VERIFY_MENTIONS(errorAfter("[\"1\",\"2\"", "[\"2\",\"1\""), "labels are out of order");
        VERIFY_MENTIONS(errorAfter("\"edges\",\"integers\":[0,", "\"edges\",\"integers\":[-1,"), "impossible ends");
        VERIFY_MENTIONS(errorAfter("\"weights\":\"demand\"", "\"weights\":\"\""), "cannot have been taken");
    }

    void anEditorsChangesAreReadOrNamed() {
        QCOMPARE(errorAfter("\n", "\r\n"), "");
        QCOMPARE(errorFor("\xEF\xBB\xBF" + ScratchFolder::readAll(fixturePath()) + "\n\n"), "");
        VERIFY_MENTIONS(errorAfter("\n", "\r"), "LF or CRLF");
        VERIFY_MENTIONS(errorAfter("Twelve", "Zw\xF6lf"), "line 2: invalid UTF8");
    }

    void aFileCutAnywhereIsRefused() {
        const std::string whole = ScratchFolder::readAll(fixturePath());
        for (std::size_t size = 0; size + 1 < whole.size();
             size += whole[size + 1] == '\n' || whole[size] == '\n' ? 1 : 7) {
            QVERIFY2(!errorFor(whole.substr(0, size)).isEmpty(), qPrintable(QString::number(size)));
        }
    }

    void aChangedDigitIsRefusedOrLeavesValidRuns() {
        const std::string whole = ScratchFolder::readAll(fixturePath());
        Random random(1);
        int refused = 0;
        for (std::size_t at = 0; (at = whole.find_first_of("0123456789", at + 1)) != std::string::npos;) {
            std::string changed = whole;
            changed[at] = "0123456789-"[random.below(11)];
            if (!errorFor(changed).isEmpty()) {
                ++refused;
                continue;
            }
            const Workspace workspace = openSource({folder_.path("changed.divscope")});
            const Instance instance(workspace.dataset, workspace.settings.problem);
            const Cursor end(*workspace.trace);
            for (int i = 0; i < workspace.settings.r; ++i) {
                QVERIFY(instance.problem().constraint().isIndependent(end.solutions()[i]));
                QCOMPARE(end.values()[i], instance.problem().objective().value(end.solutions()[i]));
            }
        }
        QVERIFY(refused > 100);
    }

    void aCancelledSaveLeavesTheOldFile() {
        const std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, saveWorkspace(openSource({"sample:tiny"}), folder_.write("old", "old"), {stop.get_token()}));
        QCOMPARE(folder_.read("old"), "old");
    }
};

DIVSCOPE_TEST(WorkspaceTest)
#include "workspace_test.moc"
