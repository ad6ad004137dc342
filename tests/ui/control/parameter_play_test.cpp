#include "tests/ui/driven_window.h"

namespace divscope::ui {

using namespace testing;

/// Plays to the end, and returns the played parameter of every run that was shown.
static std::vector<Value> playedValues(Controller& controller) {
    std::vector<Value> played;
    const QObject receiver;
    QObject::connect(&controller, &Controller::changed, &receiver, [&] {
        const std::optional<Value> now = controller.scene().playedParameter;
        if (now && (played.empty() || played.back() != *now)) {
            played.push_back(*now);
        }
    });
    controller.parameterPlay().play();
    return QTest::qWaitFor([&] { return !controller.parameterPlay().playing(); }, 120'000) ? played
                                                                                           : std::vector<Value>();
}

class ParameterPlayTest : public QObject {
    Q_OBJECT
private slots:
    void everyBIsShownInTurnAndUndoneAtOnce() {
        Controller controller;
        openQuietly(controller, "sample:tiny");
        const Settings before = controller.settings();
        QCOMPARE(playedValues(controller), (std::vector<Value>{0, 1, 2, 3}));
        QVERIFY(!controller.scene().playedParameter);
        controller.history().stack().undo();
        QCOMPARE(controller.settings(), before);
    }

    void aPauseGoesOnFromWhereItWas() {
        Controller controller;
        openQuietly(controller, "sample:tiny", [](Settings& settings) { settings.algorithm = Algorithm::Limit; });
        controller.parameterPlay().play();
        controller.parameterPlay().pause();
        settle(controller);
        QCOMPARE(controller.settings().l, 1);
        QCOMPARE(playedValues(controller), (std::vector<Value>{2, 3, 4}));
    }

    void anEditOrAStopEndsIt() {
        Controller controller;
        openQuietly(controller, "sample:sensors");
        controller.parameterPlay().play();
        controller.edit([](Settings& settings) { settings.r = 5; });
        QVERIFY(!controller.parameterPlay().playing() && !controller.history().dragging());
        settle(controller);
        controller.parameterPlay().play();
        controller.jobs().stopAll();
        QVERIFY(!controller.parameterPlay().playing() && !controller.scene().playedParameter);
    }

    void aLongRangeIsThinnedAndQualityRisesToTheWhole() {
        Controller controller;
        openQuietly(controller, "sample:tiny", [](Settings& settings) {
            settings.algorithm = Algorithm::Limit;
            settings.r = 500;
        });
        Run run = *controller.scene().run;
        std::vector<Settings> course = settingsAlongParameter(run);
        QVERIFY(course.size() <= 61 && course.front().l == 1 && course.back().l == 500);
        QVERIFY(std::ranges::adjacent_find(course, std::greater_equal(), &Settings::l) == course.end());

        run.settings.algorithm = Algorithm::Refine;
        run.settings.minValue = 3;
        course = settingsAlongParameter(run);
        QVERIFY(std::ranges::is_sorted(course, {}, &Settings::alpha) && course.back().alpha == 1);
        QVERIFY(!course.front().minValue);
    }
};

DIVSCOPE_TEST(ParameterPlayTest)

} // namespace divscope::ui

#include "parameter_play_test.moc"
