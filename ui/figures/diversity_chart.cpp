#include "ui/figures/charts.h"
#include "ui/figures/measures.h"
#include "ui/look/wording.h"

namespace divscope::ui {

/// The figure at positions 0 to `last`, at about every third pixel.
static std::vector<QPointF> curveByStep(const Axis& steps, const Canvas& canvas, int last,
                                        const std::function<double(int)>& figureAt) {
    const int stride = std::max(1, static_cast<int>(3 * steps.range.size() / plotSizeOf(canvas).width()));
    const int end = std::min(last, qCeil(steps.range.high));
    std::vector<QPointF> curve;
    for (int position = std::max(0, qFloor(steps.range.low)); position < end; position += stride) {
        curve.emplace_back(position, figureAt(position));
    }
    curve.emplace_back(end, figureAt(end));
    return curve;
}

static Hit hitOnStep(const Scene& scene, double x) {
    const Run& run = *scene.run;
    const int position = std::clamp(qRound(x), 0, run.trace.length());
    return {.tooltip =
                tooltipOf({"Step " + grouped(position), "ss " + grouped(run.history.ss[position]),
                           "Worst f " + valueText(run.instance(), run.history.worstValue[position]) + ", mean f " +
                               meanText(run.instance(), run.history.valueSum[position], run.trace.r)}),
            .position = position};
}

Chart diversityChart(const Scene& scene, const Canvas& canvas) {
    const Run& run = *scene.run;
    const History& history = run.history;
    const Measures measures(scene);
    const Theme& theme = canvas.theme;

    int steps = std::max(run.trace.length(), 1);
    double highest = measures.bound();
    for (const RunPtr& pinned : scene.pinned) {
        steps = std::max(steps, pinned->trace.length());
        highest = std::max(highest, measures.ss(pinned->history.ss.back()));
    }
    Chart chart{.x = xAxis(canvas, "Step", {0, steps * 1.02}, Numbers::Whole),
                .y = yAxis(canvas, measures.ssTitle(), {0, (highest > 0 ? highest : 1) * 1.14}, measures.ssNumbers()),
                .right = yAxis(canvas, measures.valueTitle("Quality (f)"),
                               {0, (measures.best() > 0 ? measures.best() : 1) * 1.14}, measures.valueNumbers()),
                .zoomable = Qt::Horizontal};
    chart.right->grid = false;
    chart.addLevel(measures.bound(), boundText(run), theme.muted);

    // What is still to come stays pale behind what has happened.
    const auto add = [&](const QString& name, const Style& style, bool onRight, const std::function<double(int)>& at) {
        if (scene.position() < run.trace.length()) {
            chart.series.push_back({{},
                                    {.colour = theme.tint(style.colour, 0.3), .line = 1, .dash = style.dash},
                                    curveByStep(chart.x, canvas, run.trace.length(), at),
                                    false,
                                    onRight});
        }
        chart.series.push_back({name, style, curveByStep(chart.x, canvas, scene.position(), at), true, onRight});
    };
    const QColor colour = colourOf(run.trace.algorithm());
    add("ss", {.colour = colour, .line = 2}, false, [&](int t) { return measures.ss(history.ss[t]); });
    add("Worst f", {.colour = theme.ink, .line = 1}, true,
        [&](int t) { return measures.value(history.worstValue[t]); });
    add("Mean f", {.colour = theme.ink, .line = 1, .dash = Qt::DotLine}, true,
        [&](int t) { return measures.mean(history.valueSum[t], run.trace.r); });

    for (int pin = 0; pin < std::ssize(scene.pinned); ++pin) {
        const Run& pinned = *scene.pinned[pin];
        chart.series.push_back({ghostName(scene, pin),
                                {.colour = theme.muted, .line = 1.3, .dash = ghostStyle(theme, pin).dash},
                                curveByStep(chart.x, canvas, pinned.trace.length(),
                                            [&](int t) { return measures.ss(pinned.history.ss[t]); })});
    }
    if (canvas.marks) {
        const double x = scene.position();
        chart.series.push_back(
            {.style = {.colour = pickColour, .line = 1.5}, .points = {{x, 0}, {x, chart.y.range.high}}, .live = true});
        chart.series.push_back({.style = {.colour = colour, .mark = Mark::Circle, .size = 7},
                                .points = {{x, measures.ss(scene.cursor->ss())}},
                                .live = true});
    }
    chart.hitAt = [&scene](QPointF at, QSizeF) { return hitOnStep(scene, at.x()); };
    return chart;
}

} // namespace divscope::ui
