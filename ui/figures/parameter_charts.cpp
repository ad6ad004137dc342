#include "ui/explain/wording.h"
#include "ui/figures/charts.h"
#include "ui/figures/sweep_series.h"

#include <cmath>

namespace divscope::ui {
namespace {

/// b and l share one axis, each as a share of its range.
struct ParameterScale {
    double largestB = 1;
    double r = 1;

    explicit ParameterScale(const Run& run) : largestB(std::max(1, maxShared(run.problem()))), r(run.trace.r) {}
    double x(Algorithm algorithm, Value parameter) const {
        if (algorithm == Algorithm::Refine) {
            return std::nan("");
        }
        return static_cast<double>(parameter) / (algorithm == Algorithm::Common ? largestB : r);
    }
};

Axis parameterAxis(const Canvas& canvas, Algorithm algorithm, double largest) {
    Axis axis = xAxis(canvas, parameterTitle(algorithm), Span{0, largest}.padded(0.03, 0.03), Numbers::Whole);
    axis.range = {axis.range.low / largest, axis.range.high / largest};
    for (Tick& tick : axis.ticks) {
        tick.at /= largest;
    }
    axis.colour = colourOf(algorithm);
    return axis;
}

Chart parameterChart(const Scene& scene, const Canvas& canvas, const Locator& locate) {
    const ParameterScale scale(*scene.run);
    Chart chart;
    if (scene.options.shares) {
        chart.x = xAxis(canvas, "b ÷ rank, l ÷ r", Span().padded(0.03, 0.03), Numbers::Shares);
    } else {
        chart.x = parameterAxis(canvas, Algorithm::Common, scale.largestB);
        chart.top = parameterAxis(canvas, Algorithm::Limit, scale.r);
    }
    for (const Algorithm algorithm : paperAlgorithms) {
        Style style = runStyle(algorithm, 4, false);
        if (scale.x(algorithm, 1) * plotSizeOf(canvas).width() < 6 * canvas.zoom.width()) {
            style.mark = Mark::None;
        }
        chart.series.push_back(sweepSeries(scene, scene.sweep, algorithm, style, locate));
        chart.series.back().name = titleOf(algorithm);
    }
    const auto placed = [&](const Run& run) {
        return !run.trace.floor && run.trace.r == scene.run->trace.r &&
               run.settings.problem == scene.run->settings.problem;
    };
    addPins(chart, scene, canvas.theme, locate, placed);
    if (canvas.marks && placed(*scene.run)) {
        addCurrent(chart, canvas.theme, locate(endOf(*scene.run)));
    }
    makePointsClickable(chart, scene, locate);
    return chart;
}

/// What b shared picks leave reachable. Wide and pale, because under a uniform matroid Algorithm 1 lies exactly on it.
Series reachableBySharedPicks(const Scene& scene, const Measures& measures, const ParameterScale& scale) {
    const Run& run = *scene.run;
    Series curve{"Reachable: g(n − b, K − b, r)", {.colour = withAlpha(reachableColour, 0.4), .line = 6}};
    for (int b = 0; b < std::ssize(scene.reachableByShared); ++b) {
        const auto [n, size, r] = argumentsAfterSharing(run, b);
        if (g(n, size, r) != scene.reachableByShared[b]) {
            curve.name = "Reachable after b picks";
        }
        curve.points.emplace_back(scale.x(Algorithm::Common, b), measures.ss(scene.reachableByShared[b]));
    }
    return curve;
}

} // namespace

Chart valueByParameterChart(const Scene& scene, const Canvas& canvas) {
    const Measures measures(scene);
    const ParameterScale scale(*scene.run);
    Chart chart = parameterChart(scene, canvas, [measures, scale](const SweepPoint& p) {
        return QPointF(scale.x(p.algorithm, p.parameter), measures.value(p.worstValue));
    });
    addMeans(chart, scene, canvas.theme, [&](const SweepPoint& p) {
        return QPointF(scale.x(p.algorithm, p.parameter), measures.mean(p.valueSum, scene.run->trace.r));
    });
    if (scene.options.guaranteedCurves) {
        addPromises(chart, scene, canvas.theme, [&](Algorithm algorithm, const Promise& p) -> std::optional<QPointF> {
            return p.quality ? std::optional(QPointF(scale.x(algorithm, p.parameter), measures.valueAt(*p.quality)))
                             : std::nullopt;
        });
    }
    addWorstValueAxis(chart, scene, canvas, measures);
    return chart;
}

Chart ssByParameterChart(const Scene& scene, const Canvas& canvas) {
    const Measures measures(scene);
    const ParameterScale scale(*scene.run);
    Chart chart = parameterChart(scene, canvas, [measures, scale](const SweepPoint& p) {
        return QPointF(scale.x(p.algorithm, p.parameter), measures.ss(p.ss));
    });
    chart.series.insert(chart.series.begin(), reachableBySharedPicks(scene, measures, scale));
    if (scene.options.guaranteedCurves) {
        addPromises(chart, scene, canvas.theme, [&](Algorithm algorithm, const Promise& p) -> std::optional<QPointF> {
            return p.ss ? std::optional(QPointF(scale.x(algorithm, p.parameter), measures.ss(*p.ss))) : std::nullopt;
        });
    }
    chart.y = yAxis(canvas, measures.ssTitle(), Span{0, measures.bound()}.padded(0.05, 0.16), measures.ssNumbers());
    chart.addLevel(measures.bound(), boundText(*scene.run), canvas.theme.muted);
    return chart;
}

} // namespace divscope::ui
