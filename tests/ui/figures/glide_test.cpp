#include "ui/figures/glide.h"

#include "tests/support/test_main.h"

namespace divscope::ui {

static Chart glidingChart(std::vector<QPointF> bars, QPointF marker) {
    return {.series = {{.style = {.bar = 1}, .points = std::move(bars), .live = true, .glides = true},
                       {.style = {.mark = Mark::Circle}, .points = {marker}},
                       {.style = {.mark = Mark::Circle}, .points = {marker}, .live = true, .glides = true}}};
}

class GlideTest : public QObject {
    Q_OBJECT
private slots:
    void barsGrowInPlaceAndMarkersTravel() {
        const Chart to = glidingChart({{2, 8}, {3, 4}}, {10, 20});
        Glide glide(glidingChart({{1, 4}, {2, 4}}, {2, 4}), {}, to);
        glide.advanceTo(0.25);
        QCOMPARE(glide.pointsOf(to, 0), (std::vector<QPointF>{{1, 3}, {2, 5}, {3, 1}}));
        QCOMPARE(glide.pointsOf(to, 1), std::vector{QPointF(10, 20)});
        QCOMPARE(glide.pointsOf(to, 2), std::vector{QPointF(4, 8)});
        glide.advanceTo(1);
        QCOMPARE(glide.pointsOf(to, 0), to.series[0].points);
    }

    void aNewGlideSetsOutFromWhatIsOnTheScreen() {
        const Chart second = glidingChart({}, {1, 1});
        Glide first(glidingChart({}, {0, 0}), {}, second);
        first.advanceTo(0.5);
        Chart third = glidingChart({}, {0, 0});
        third.x.range = {0, 4};
        QCOMPARE(Glide(second, first, third).pointsOf(third, 2), std::vector{QPointF(2, 0.5)});
    }
};

DIVSCOPE_TEST(GlideTest)

} // namespace divscope::ui

#include "glide_test.moc"
