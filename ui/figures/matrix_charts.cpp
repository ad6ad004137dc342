#include "core/trace/spread.h"
#include "ui/figures/axes.h"
#include "ui/figures/charts.h"
#include "ui/look/wording.h"

#include <unordered_map>

namespace divscope::ui {

/// The solutions, from 0, that an axis of their numbers shows: every `stride`-th where there are more than `most`.
struct SolutionRows {
    int first = 0;
    int end = 0;
    int stride = 1;

    SolutionRows(const Axis& axis, int r, double most)
        : first(std::max(0, qFloor(axis.range.low - 0.5))), end(std::min(r, qCeil(axis.range.high - 0.5))),
          stride(std::max(1, qCeil((end - first) / most))) {}
};

static Cell rowHighlight(const Chart& chart, int solution, const Theme& theme) {
    return {{chart.x.range.low, solution + 0.5, chart.x.range.size(), 1}, withAlpha(theme.ink, 0.16), {}, true};
}

static Cell columnHighlight(const Chart& chart, double x, const Theme& theme) {
    return {{x - 0.5, chart.y.range.low, 1, chart.y.range.size()}, withAlpha(theme.ink, 0.16), {}, true};
}

static Hit hitOnMatrix(const Scene& scene, QPointF at) {
    const Run& run = *scene.run;
    const int column = qRound(at.x());
    const int solution = qRound(at.y()) - 1;
    if (column < 0 || column >= std::ssize(run.used) || solution < 0 || solution >= run.trace.r) {
        return {};
    }
    const Element element = run.used[column];
    const bool held = std::ranges::count(scene.cursor->solutions()[solution], element) > 0;
    return {tooltipOf({labelOf(run.instance(), element, 80),
                       (held ? "In solution " : "Not in solution ") + grouped(solution + 1)}),
            {element, solution}};
}

Chart matrixChart(const Scene& scene, const Canvas& canvas) {
    const Run& run = *scene.run;
    const int columns = static_cast<int>(run.used.size());
    const QColor colour = colourOf(run.trace.algorithm());
    Chart chart{
        .x = xAxisOfNames(canvas, "Used " + elementsNoun(run.instance()) + ", in order of first use", columns,
                          [&](int column) { return labelOf(run.instance(), run.used[column]); }),
        .y = yAxisOfSolutions(canvas, run.trace.r),
        .series = {{"Member", {.colour = colour, .bar = 1}}, {"Shared pick", {.colour = sharedColour, .bar = 1}}},
        .zoomable = Qt::Horizontal | Qt::Vertical};

    std::unordered_map<Element, int> columnOf;
    for (int column = 0; column < columns; ++column) {
        columnOf[run.used[column]] = column;
    }
    const QSizeF plot = plotSizeOf(canvas);
    const SolutionRows rows(chart.y, run.trace.r, plot.height());
    const double width = plot.width() / chart.x.range.size() >= 5 ? 0.86 : 1;
    const double height = plot.height() / chart.y.range.size() >= 5 ? 0.86 : rows.stride;
    const auto boxOf = [&](Element e, int solution) {
        return QRectF(columnOf[e] - width / 2, solution + 1 - std::min(height, 1.0) / 2, width, height);
    };
    for (int solution = rows.first; solution < rows.end; solution += rows.stride) {
        for (const Element e : scene.cursor->solutions()[solution]) {
            chart.cells.push_back(
                {boxOf(e, solution), std::ranges::binary_search(run.shared, e) ? sharedColour : colour});
        }
    }
    if (canvas.marks) {
        chart.series.push_back({"Latest pick", {.colour = pickColour, .bar = 1}});
        if (const Step* step = scene.lastStep(); step != nullptr && step->added != noElement) {
            const QRectF box = step->solution == allSolutions
                                   ? boxOf(step->added, 0).united(boxOf(step->added, run.trace.r - 1))
                                   : boxOf(step->added, step->solution);
            chart.cells.push_back({box, pickColour, {}, true});
        }
        const Selection focus = scene.focus();
        if (focus.solution >= 0) {
            chart.cells.push_back(rowHighlight(chart, focus.solution, canvas.theme));
        }
        if (columnOf.contains(focus.element)) {
            chart.cells.push_back(columnHighlight(chart, columnOf[focus.element], canvas.theme));
        }
    }
    chart.hitAt = [&scene](QPointF at, QSizeF) { return hitOnMatrix(scene, at); };
    return chart;
}

static Hit hitOnDistances(const Scene& scene, QPointF at) {
    const std::vector<Set>& solutions = scene.cursor->solutions();
    const int row = qRound(at.y()) - 1;
    const int column = qRound(at.x()) - 1;
    if (std::min(row, column) < 0 || std::max(row, column) >= std::ssize(solutions)) {
        return {};
    }
    const int distance = pairwiseDistances({solutions[row], solutions[column]})[1];
    return {tooltipOf({"Solutions " + grouped(row + 1) + " and " + grouped(column + 1),
                       "They differ in " + counted(distance, "element")}),
            {.solution = row}};
}

Chart distancesChart(const Scene& scene, const Canvas& canvas) {
    const Run& run = *scene.run;
    const Theme& theme = canvas.theme;
    Chart chart{.x = xAxis(canvas, "Solution", {0.5, run.trace.r + 0.5}, Numbers::Whole),
                .y = yAxisOfSolutions(canvas, run.trace.r),
                .square = true};
    const SolutionRows rows(chart.y, run.trace.r, 120);
    chart.x.ticks = roundTicks(chart.x.range, std::min(plotSizeOf(canvas).width(), plotSizeOf(canvas).height()) / 34,
                               Numbers::Whole);
    if (rows.stride > 1) {
        chart.x.title += " (one in " + grouped(rows.stride) + " shown)";
    }

    const int largest = std::max(1, std::min(2 * run.problem().rank(), run.problem().size()));
    const auto shadeOf = [&](int distance) {
        return distance == 0 ? theme.grid
                             : theme.ramp(colourOf(run.trace.algorithm()), static_cast<double>(distance) / largest);
    };
    chart.series.push_back({"Elements that two solutions differ in:"});
    for (const int distance : keyValues(0, largest)) {
        chart.series.push_back({grouped(distance), {.colour = shadeOf(distance), .bar = 1}});
    }

    std::vector<Set> shown;
    for (int solution = 0; solution < run.trace.r; solution += rows.stride) {
        shown.push_back(scene.cursor->solutions()[solution]);
    }
    const std::vector<int> distances = pairwiseDistances(shown);
    const int side = static_cast<int>(shown.size());
    const double gap = std::min(plotSizeOf(canvas).width(), plotSizeOf(canvas).height()) >= 18.0 * side ? 0.03 : 0;
    for (int i = 0; i < side * side; ++i) {
        const int row = i / side * rows.stride;
        const int column = i % side * rows.stride;
        chart.cells.push_back({{column + 0.5 + gap, row + 0.5 + gap, rows.stride - 2 * gap, rows.stride - 2 * gap},
                               shadeOf(distances[i]),
                               side <= 60 ? QString::number(distances[i]) : QString()});
    }
    if (const int solution = scene.focus().solution; canvas.marks && solution >= 0) {
        const double low = solution + 0.5;
        const double high = solution + 1.5;
        const Span all = chart.x.range;
        chart.series.push_back({.style = {.colour = pickColour, .line = 1.5},
                                .points = {{all.low, low}, {all.high, low}, {all.high, high}, {all.low, high}},
                                .live = true});
    }
    chart.hitAt = [&scene](QPointF at, QSizeF) { return hitOnDistances(scene, at); };
    return chart;
}

} // namespace divscope::ui
