#include "tests/ui/driven_window.h"

namespace divscope::ui {

using namespace testing;

/// Whether a step hits, judged from the states before and after it alone.
static bool literallyHits(const Breakpoint& point, const Run& run, int step) {
    using enum Breakpoint::Kind;
    const Cursor before(run.trace, step - 1);
    const Cursor after(run.trace, step);
    const auto crosses = [&](Value from, Value to) { return (from < point.subject) != (to < point.subject); };
    switch (point.kind) {
    case ElementPicked: return after.counts()[point.subject] > before.counts()[point.subject];
    case SolutionChanges: return after.solutions()[point.subject] != before.solutions()[point.subject];
    case LimitReached: return after.counts()[run.trace.steps[step - 1].added] == run.trace.parameter;
    case PhaseChanges: return step > 1 && run.trace.steps[step - 1].phase != run.trace.steps[step - 2].phase;
    case RuleDecides: return explainStep(run.problem(), run.trace, step).decidedBy == static_cast<Rule>(point.subject);
    case ZeroGain: return after.valueSum() == before.valueSum();
    case SsCrosses: return crosses(before.ss(), after.ss());
    case WorstValueCrosses: break;
    }
    return crosses(before.worstValue(), after.worstValue());
}

static void useLimitOnSix(Settings& settings) {
    settings.algorithm = Algorithm::Limit;
    settings.problem.constraints[0].capacities = {5};
    settings.r = 6;
    settings.l = 3;
}

class PlaybackTest : public QObject {
    Q_OBJECT
private slots:
    void everyBreakpointStopsAtItsStepsInBothDirections_data() {
        using enum Breakpoint::Kind;
        QTest::addColumn<Breakpoint>("point");
        QTest::newRow("element") << Breakpoint{ElementPicked, 2};
        QTest::newRow("solution") << Breakpoint{SolutionChanges, 3};
        QTest::newRow("limit") << Breakpoint{LimitReached, -1};
        QTest::newRow("phase") << Breakpoint{PhaseChanges};
        QTest::newRow("rule") << Breakpoint{RuleDecides, static_cast<Value>(Rule::Solution)};
        QTest::newRow("zero gain") << Breakpoint{ZeroGain};
        QTest::newRow("ss") << Breakpoint{SsCrosses, 30};
        QTest::newRow("worst f") << Breakpoint{WorstValueCrosses, 7};
    }
    void everyBreakpointStopsAtItsStepsInBothDirections() {
        const QFETCH(Breakpoint, point);
        Controller controller;
        openQuietly(controller, "sample:tiny", useLimitOnSix);
        const Run& run = *controller.scene().run;
        std::vector<int> expected{0};
        for (int step = 1; step <= run.trace.length(); ++step) {
            if (literallyHits(point, run, step) || step == run.trace.length()) {
                expected.push_back(step);
            }
        }
        QVERIFY(expected.size() > 2);

        controller.playback().seek(0);
        controller.playback().setBreakpoints({point});
        for (const Direction direction : {Direction::Forward, Direction::Backward}) {
            std::vector<int> visited{controller.scene().position()};
            while (visited.size() < expected.size()) {
                controller.playback().runToBreakpoint(direction);
                settle(controller);
                visited.push_back(controller.scene().position());
            }
            QCOMPARE(visited, expected);
            std::ranges::reverse(expected);
        }
    }

    void playingPausesAtAnEnabledBreakpointOnly() {
        Controller controller;
        openQuietly(controller, "sample:tiny", useLimitOnSix);
        Playback& playback = controller.playback();
        playback.setSpeedIndex(Playback::speeds.size() - 1);
        for (const bool enabled : {true, false}) {
            playback.setBreakpoints({{Breakpoint::Kind::PhaseChanges, -1, enabled}});
            playback.seek(0);
            playback.play();
            QTRY_VERIFY(!playback.playing());
            QCOMPARE(controller.scene().position(), enabled ? 2 : controller.scene().run->trace.length());
        }
    }

    void aRoundGivesEverySolutionOneMoreElement() {
        Controller controller;
        openQuietly(controller, "sample:tiny", useLimitOnSix);
        controller.playback().seek(0);
        for (const int position : {1, 7, 13}) {
            controller.playback().stepRound(Direction::Forward);
            QCOMPARE(controller.scene().position(), position);
        }
        controller.playback().stepRound(Direction::Backward);
        QCOMPARE(controller.scene().position(), 7);
    }

    void hitsFollowTheRun() {
        Controller controller;
        openQuietly(controller, "sample:tiny");
        controller.playback().toggleBreakpoint(Breakpoint::Kind::PhaseChanges, -1);
        QCOMPARE(controller.playback().stops(), std::vector{2});
        controller.edit([](Settings& settings) { settings.b = 2; });
        settle(controller);
        QCOMPARE(controller.playback().stops(), std::vector{3});
    }
};

DIVSCOPE_TEST(PlaybackTest)

} // namespace divscope::ui

#include "playback_test.moc"
