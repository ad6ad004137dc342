#include "ui/figures/charts.h"
#include "ui/figures/measures.h"
#include "ui/look/wording.h"

#include <cmath>

namespace divscope::ui {
namespace {

constexpr std::array paperAlgorithms{Algorithm::Common, Algorithm::Limit};
using Locator = std::function<QPointF(const SweepPoint&)>;

SweepPoint endOf(const Run& run) {
    return {.algorithm = run.trace.algorithm(),
            .parameter = run.trace.floor.value_or(run.trace.parameter),
            .worstValue = run.history.worstValue.back(),
            .valueSum = run.history.valueSum.back(),
            .ss = run.history.ss.back()};
}

/// Equal neighbours are left out: at a large r, most values of l give one and the same run.
std::vector<QPointF> curveOf(const std::vector<SweepPoint>& points, Algorithm algorithm, const Locator& locate) {
    std::vector<QPointF> curve;
    for (const SweepPoint& point : points) {
        if (point.algorithm == algorithm && (curve.empty() || curve.back() != locate(point))) {
            curve.push_back(locate(point));
        }
    }
    return curve;
}

/// The runs of the paper's algorithms that none of them beats in both the worst f and ss.
std::vector<SweepPoint> paretoPoints(std::vector<SweepPoint> points) {
    std::erase_if(points, [](const SweepPoint& point) { return point.algorithm == Algorithm::Refine; });
    std::ranges::sort(points, std::greater(), [](const SweepPoint& p) { return std::pair(p.ss, p.worstValue); });
    std::vector<SweepPoint> front;
    for (const SweepPoint& point : points) {
        if (front.empty() || point.worstValue > front.back().worstValue ||
            (point.worstValue == front.back().worstValue && point.ss == front.back().ss)) {
            front.push_back(point);
        }
    }
    return front;
}

Style runStyle(Algorithm algorithm, double size, bool hollow) {
    return {.colour = colourOf(algorithm), .line = 1.4, .mark = markOf(algorithm), .size = size, .hollow = hollow};
}

Style meanStyle(const QColor& colour) {
    return {.colour = colour, .line = 1, .dash = Qt::DotLine};
}

Style promiseStyle(const QColor& colour) {
    return {.colour = colour, .line = 1, .dash = Qt::DashDotLine};
}

void addMeans(Chart& chart, const Scene& scene, const Theme& theme, const Locator& locate) {
    for (const Algorithm algorithm : paperAlgorithms) {
        chart.series.push_back({{}, meanStyle(colourOf(algorithm)), curveOf(scene.sweep, algorithm, locate)});
    }
    chart.series.push_back({"Mean f", meanStyle(theme.muted)});
}

void addPromises(Chart& chart, const Scene& scene, const Theme& theme,
                 const std::function<std::optional<QPointF>(Algorithm, const Promise&)>& locate) {
    bool any = false;
    for (const Algorithm algorithm : paperAlgorithms) {
        Series curve{.style = promiseStyle(colourOf(algorithm))};
        for (const Promise& promise : scene.promises.at(static_cast<std::size_t>(algorithm))) {
            if (const auto point = locate(algorithm, promise)) {
                curve.points.push_back(*point);
                any = true;
            }
        }
        chart.series.push_back(std::move(curve));
    }
    if (any) {
        chart.series.push_back({"Guaranteed", promiseStyle(theme.muted)});
    }
}

Series logTradeOff(const Measures& measures, const Theme& theme) {
    Series curve{"1 + ln(1 − α)", {.colour = theme.muted, .line = 1}};
    constexpr int pieces = 40;
    for (int i = 0; i <= pieces; ++i) {
        const double share = static_cast<double>(i) / pieces;
        curve.points.emplace_back(share * measures.bound(), (1 - std::exp(share - 1)) * measures.best());
    }
    return curve;
}

/// The current run and the pinned ones. `placed` tells which of them have a place on this chart.
void addRuns(Chart& chart, const Scene& scene, const Canvas& canvas, const Locator& locate,
             const std::function<bool(const Run&)>& placed) {
    for (int pin = 0; pin < std::ssize(scene.pinned); ++pin) {
        if (placed(*scene.pinned[pin])) {
            Style style = ghostStyle(canvas.theme, pin);
            style.size = 10;
            chart.series.push_back({ghostName(scene, pin), style, {locate(endOf(*scene.pinned[pin]))}});
        }
    }
    if (canvas.marks && placed(*scene.run)) {
        chart.series.push_back({.name = "Current",
                                .style = {.colour = canvas.theme.ink, .mark = Mark::Circle, .size = 13, .hollow = true},
                                .points = {locate(endOf(*scene.run))},
                                .live = true});
    }
}

Span extentOf(const Chart& chart, Span span, qreal (QPointF::*coordinate)() const noexcept) {
    for (const Series& series : chart.series) {
        for (const QPointF& point : series.points) {
            span = span.including((point.*coordinate)());
        }
    }
    return span;
}

/// Spans the series so far and the best known value, which it marks.
void addWorstValueAxis(Chart& chart, const Scene& scene, const Canvas& canvas, const Measures& measures,
                       double headroom) {
    chart.y = yAxis(canvas, measures.valueTitle("Worst f"),
                    extentOf(chart, {measures.best(), measures.best()}, &QPointF::y).padded(0.07, headroom),
                    measures.valueNumbers());
    chart.addLevel(measures.best(), bestKnownText(scene), canvas.theme.muted);
}

Hit hitOn(const Scene& scene, const SweepPoint& point) {
    const Instance& instance = scene.run->instance();
    const double share = shareOf(point.ss, scene.run->basis->bound.value);
    return {.tooltip =
                tooltipOf({titleOf(point.algorithm) + ", " + parameterText(instance, point.algorithm, point.parameter),
                           "Worst f " + valueText(instance, point.worstValue) + ", mean f " +
                               meanText(instance, point.valueSum, scene.run->trace.r),
                           "ss " + grouped(point.ss) + ", " + percent(share) + " of the bound"}),
            .choose = [point, floor = instance.toUnits(point.parameter)](Settings& settings) {
                settings.algorithm = point.algorithm;
                if (point.algorithm == Algorithm::Refine) {
                    settings.minValue = floor;
                } else {
                    (point.algorithm == Algorithm::Common ? settings.b : settings.l) =
                        static_cast<int>(point.parameter);
                }
            }};
}

void makePointsClickable(Chart& chart, const Scene& scene, const Locator& locate) {
    chart.zoomable = Qt::Horizontal | Qt::Vertical;
    chart.hitAt = [&scene, locate](QPointF at, QSizeF pixel) {
        double nearest = 12;
        const SweepPoint* found = nullptr;
        for (const SweepPoint& point : scene.sweep) {
            const QPointF offset = locate(point) - at;
            const double distance = std::hypot(offset.x() / pixel.width(), offset.y() / pixel.height());
            if (distance < nearest) {
                nearest = distance;
                found = &point;
            }
        }
        return found != nullptr ? hitOn(scene, *found) : Hit();
    };
}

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
        Series curve{titleOf(algorithm), runStyle(algorithm, 4, false), curveOf(scene.sweep, algorithm, locate)};
        if (static_cast<double>(curve.points.size()) > plotSizeOf(canvas).width() / 6 / canvas.zoom.width()) {
            curve.style.mark = Mark::None;
        }
        chart.series.push_back(std::move(curve));
    }
    addRuns(chart, scene, canvas, locate, [&](const Run& run) {
        return !run.trace.floor && run.trace.r == scene.run->trace.r &&
               run.settings.problem == scene.run->settings.problem;
    });
    makePointsClickable(chart, scene, locate);
    return chart;
}

} // namespace

Chart tradeOffChart(const Scene& scene, const Canvas& canvas) {
    const Measures measures(scene);
    const Theme& theme = canvas.theme;
    const Locator worst = [measures](const SweepPoint& p) {
        return QPointF(measures.ss(p.ss), measures.value(p.worstValue));
    };
    const std::vector<SweepPoint> pareto = paretoPoints(scene.sweep);

    Chart chart;
    for (const Algorithm algorithm : paperAlgorithms) {
        chart.series.push_back(
            {titleOf(algorithm), runStyle(algorithm, 4, true), curveOf(scene.sweep, algorithm, worst)});
    }
    chart.series.push_back({"Their Pareto set", {.colour = theme.muted, .mark = Mark::Circle}});
    if (scene.options.refineFront) {
        chart.series.push_back({"Refine (DivScope’s, not the paper’s)", runStyle(Algorithm::Refine, 4, true),
                                curveOf(scene.sweep, Algorithm::Refine, worst)});
    }
    for (const Algorithm algorithm : paperAlgorithms) {
        Style best = runStyle(algorithm, 6, false);
        best.line = 0;
        chart.series.push_back({{}, best, curveOf(pareto, algorithm, worst)});
    }
    addMeans(chart, scene, theme, [&](const SweepPoint& p) {
        return QPointF(measures.ss(p.ss), measures.mean(p.valueSum, scene.run->trace.r));
    });
    if (scene.options.guaranteedCurves) {
        addPromises(chart, scene, theme, [&](Algorithm, const Promise& p) -> std::optional<QPointF> {
            return p.ss && p.quality ? std::optional(QPointF(measures.ss(*p.ss), *p.quality * measures.best()))
                                     : std::nullopt;
        });
        if (hasLogTradeOff(scene.run->problem())) {
            chart.series.push_back(logTradeOff(measures, theme));
        }
    }
    addRuns(chart, scene, canvas, worst, [&](const Run& run) {
        return run.problem().objective().scale() == scene.run->problem().objective().scale();
    });

    const Span diversities = extentOf(chart, {0, measures.bound()}, &QPointF::x).padded(0.03, 0.04);
    chart.x = xAxis(canvas, measures.ssTitle(), diversities, measures.ssNumbers());
    addWorstValueAxis(chart, scene, canvas, measures, 0.14);
    chart.series.push_back({.style = {.colour = theme.muted, .line = 1, .dash = Qt::DashLine},
                            .points = {{measures.bound(), chart.y.range.low}, {measures.bound(), chart.y.range.high}}});
    const QString boundName = QString::fromStdString(scene.run->basis->bound.name);
    chart.notes.push_back({{measures.bound(), std::min(measures.best(), chart.y.range.high)},
                           boundName.endsWith("bound") ? boundName : "g bound",
                           Qt::AlignLeft | Qt::AlignTop,
                           theme.muted});
    makePointsClickable(chart, scene, worst);
    return chart;
}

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
            return p.quality ? std::optional(QPointF(scale.x(algorithm, p.parameter), *p.quality * measures.best()))
                             : std::nullopt;
        });
    }
    addWorstValueAxis(chart, scene, canvas, measures, 0.16);
    return chart;
}

Chart ssByParameterChart(const Scene& scene, const Canvas& canvas) {
    const Measures measures(scene);
    const ParameterScale scale(*scene.run);
    Chart chart = parameterChart(scene, canvas, [measures, scale](const SweepPoint& p) {
        return QPointF(scale.x(p.algorithm, p.parameter), measures.ss(p.ss));
    });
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
