#include "tests/ui/driven_window.h"
#include "ui/control/placement.h"
#include "ui/map/graph_view.h"

#include <cmath>

using namespace divscope;
using namespace divscope::ui;
using namespace divscope::testing;

class MapTest : public QObject {
    Q_OBJECT

    static Scene sceneFrom(const Source& source, const std::function<void(Settings&)>& adjust) {
        Workspace workspace = openSource(source);
        workspace.settings.algorithm = Algorithm::Common;
        adjust(workspace.settings);
        Scene scene = sceneOf(workspace, {});
        scene.placement = placeVertices(scene.run->instance(), LayoutKind::Automatic, {});
        return scene;
    }

    static GraphFigure figureOf(const Scene& scene, QRectF zoom = unzoomed) {
        return graphFigure(scene, {Theme::light(), {900, 500}, false, zoom});
    }

    /// Four places on the equator: b is 1.112 km east of a, c as far north of it, and d far from all.
    Scene fourPlaces() const {
        const std::string table = "id,lon,lat,people\na,0,0,100\nb,0.01,0,400\nc,0,0.01,100\nd,0.05,0.03,200\n";
        return sceneFrom({.path = folder_.write("places.csv", table)}, [](Settings& settings) {
            settings.problem = {.options = {.within = Length{1200, "m"}, .weights = "people"},
                                .constraints = {{.capacities = {1}}}};
            settings.r = 2;
        });
    }

    ScratchFolder folder_;

private slots:
    void theMapIsTrueToScaleAtAnyZoom() {
        const Scene scene = fourPlaces();
        for (const QRectF& zoom : {unzoomed, QRectF(0.1, 0.6, 0.05, 0.05)}) {
            const GraphFrame frame = figureOf(scene, zoom).frame;
            const double east = frame.pixelOf(1).x() - frame.pixelOf(0).x();
            QVERIFY(std::abs((frame.pixelOf(0).y() - frame.pixelOf(2).y()) / east - 1) < 1e-3);
            QVERIFY(std::abs(*frame.reachRadius() / east - 1200 / 1111.95) < 1e-3);

            const ScaleBar bar = *scaleBarOf(frame);
            const double metres = bar.text.section(' ', 0, 0).toDouble() * (bar.text.endsWith(" km") ? 1000 : 1);
            QVERIFY(std::abs(bar.pixels / east * 1111.95 / metres - 1) < 1e-3);
        }
    }

    void aMapWithNoRoomStillHasAScale() {
        const Scene scene = fourPlaces();
        for (const QRectF& area : {QRectF(0, 20, 300, 0), QRectF(0, 20, 300, -5), QRectF(0, 20, 0, 300)}) {
            const GraphFrame frame(scene, area, unzoomed);
            QVERIFY(*frame.reachRadius() > 0 && std::isfinite(frame.radius()));
            QVERIFY(std::isfinite(scaleBarOf(frame)->pixels));
        }
    }

    void theAreaOfATargetFollowsItsWeight() {
        const GraphFrame frame = figureOf(fourPlaces()).frame;
        QCOMPARE(frame.radiusOfTarget(1) / frame.radiusOfTarget(0), 2.0);
    }

    void aPlanShowsItsReachAndWhatItMisses() {
        const GraphFigure figure = planFigure(fourPlaces(), {Theme::light(), {900, 500}}, {0}, "Plan:");
        QCOMPARE(std::ssize(figure.reaches), 1);
        QCOMPARE(figure.reaches[0].at, figure.frame.pixelOf(0));
        QCOMPARE(figure.key.at(2).name, "3 covered (75% of people)");
        QCOMPARE(figure.key.at(3).name, "1 missed");
        QCOMPARE(figure.targets.back().at, figure.frame.pixelOf(3));
        QCOMPARE(figure.targets.back().outline, Theme::light().danger);
    }

    void sitesStandApartAndCarryTheirCounts() {
        const Scene scene = sceneFrom({.path = "sample:town"}, [](Settings&) {});
        const GraphFigure figure = figureOf(scene);
        QCOMPARE(figure.frame.targetCount(), scene.run->instance().targets().vertexCount());
        int numbered = 0;
        for (const Element site : scene.run->used) {
            const auto dot = std::ranges::find(figure.dots, figure.frame.pixelOf(site), &GraphFigure::Dot::at);
            QVERIFY(dot != figure.dots.end() && dot->shape == GraphFigure::Shape::Square);
            QVERIFY(dot->text.isEmpty() || dot->text.toInt() == scene.cursor->counts()[site]);
            numbered += dot->text.isEmpty() ? 0 : 1;
        }
        QVERIFY(numbered > 0);
    }

    void pairsWithNoCoordinatesLieNearTheirPartners() {
        std::string table = "site,target,distance\n";
        for (int target = 0; target < 12; ++target) {
            table += (target < 6 ? "north,t" : "south,t") + std::to_string(10 + target) + ",1\n";
        }
        const Scene scene = sceneFrom({.path = folder_.write("pairs.csv", table), .options = {.format = "pairs"}},
                                      [](Settings& settings) { settings.problem.constraints = {{.capacities = {1}}}; });
        const GraphFrame frame = figureOf(scene).frame;
        QVERIFY(!scaleBarOf(frame) && !frame.reachRadius());
        QVERIFY(scene.placement->note.starts_with("Not a map"));
        QCOMPARE(frame.lineCount(), 12U);
        for (Element target = 0; target < 12; ++target) {
            const auto gapTo = [&](Element site) {
                const Point a = scene.placement->points[site];
                const Point b = scene.placement->targets[target];
                return std::hypot(a.x - b.x, a.y - b.y);
            };
            QCOMPARE(gapTo(0) < gapTo(1), target < 6);
        }
    }

    void aWideMapClaimsNoCircles() {
        const Scene scene = sceneFrom({.path = folder_.write("far.csv", "id,lon,lat\na,0,10\nb,5,60\nc,6,61\n")},
                                      [](Settings& settings) { settings.problem.options.within = {200, "km"}; });
        const GraphFrame frame = figureOf(scene).frame;
        QVERIFY(!frame.reachRadius());
        VERIFY_MENTIONS(scaleBarOf(frame)->text, "north to south");
    }
};

DIVSCOPE_TEST(MapTest)
#include "map_test.moc"
