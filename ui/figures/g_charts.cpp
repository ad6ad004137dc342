#include "ui/figures/axes.h"
#include "ui/figures/charts.h"
#include "ui/look/wording.h"

namespace divscope::ui {

using GArguments = std::array<int, 3>;

static QString gText(const GArguments& at) {
    return QString("g(%1, %2, %3) = ").arg(at[0]).arg(at[1]).arg(at[2]) + grouped(g(at[0], at[1], at[2]));
}

static std::vector<QPointF> gCurve(const Axis& axis, int last, const std::function<GArguments(int)>& argumentsAt) {
    const int from = std::max(0, qFloor(axis.range.low));
    const int to = std::min(last, qCeil(axis.range.high));
    const int stride = (to - from) / 120 + 1;
    std::vector<QPointF> curve;
    for (int x = from; x < to + stride; x += stride) {
        const GArguments at = argumentsAt(std::min(x, to));
        curve.emplace_back(std::min(x, to), static_cast<double>(g(at[0], at[1], at[2])));
    }
    return curve;
}

Chart gChart(const Scene& scene, const Canvas& canvas) {
    const GArguments now = scene.gArguments();
    const auto [a, b, c] = now;
    const int variable = scene.options.gVariable;
    // Round steps in c that just reach this c. From 51 to 100 they are the paper's steps of 10.
    const int cStep = qRound(roundStep(std::max(c / 10.0, 1.0)));
    const int last = GArguments{std::max(a, 10), std::max({a * 3 / 5, b, 1}), 10 * cStep}.at(variable);
    const std::array titles{"Elements (a), with b a fixed share of a", "Largest size of a subset (b)", "Subsets (c)"};
    Chart chart{.x = xAxis(canvas, titles.at(variable), {0, last * 1.13}, Numbers::Whole), .zoomable = Qt::Horizontal};
    std::erase_if(chart.x.ticks, [&](const Tick& tick) { return tick.at > last; });

    const auto varied = [&](double share, int subsets) {
        return gCurve(chart.x, last, [&](int x) {
            const auto part = [share](int whole) { return qFloor(share * whole + 1e-9); };
            return std::array{GArguments{x, part(x), subsets}, GArguments{a, x, subsets}, GArguments{a, part(a), x}}.at(
                variable);
        });
    };
    const QColor colour = colourOf(Algorithm::Common);
    std::vector<Note> names;
    for (int member = variable == 1 ? 9 : 10; member >= 1; --member) {
        const QColor shade = canvas.theme.ramp(colour, member / 10.0);
        chart.series.push_back(
            {{}, {.colour = shade, .line = 1}, variable == 1 ? varied(0, member * cStep) : varied(member / 20.0, c)});
        names.push_back({chart.series.back().points.back(),
                         variable == 1 ? "c = " + grouped(member * cStep) : "b/a = " + percent(member / 20.0),
                         Qt::AlignRight, canvas.theme.muted});
    }
    chart.series.push_back(
        {variable == 1 ? "Other values of c" : "b from 5% to 50% of a", {.colour = colour, .line = 1}});
    const QPointF here(now.at(variable), static_cast<double>(g(a, b, c)));
    chart.series.push_back({{}, {.colour = canvas.theme.ink, .line = 2}, varied(shareOf(b, a), c)});
    chart.series.push_back({gText(now), {.colour = pickColour, .mark = Mark::Circle, .size = 8}, {here}});

    const double highest = std::max({names.front().at.y(), chart.series.rbegin()[1].points.back().y(), 1.0});
    chart.y = yAxis(canvas, "g(a, b, c)", {0, highest * 1.08}, Numbers::Whole);
    const double gap = chart.y.range.size() * 13 / plotSizeOf(canvas).height();
    for (const Note& name : names) {
        if (chart.notes.empty() || chart.notes.back().at.y() - name.at.y() >= gap) {
            chart.notes.push_back(name);
        }
    }
    return chart;
}

std::vector<QPointF> profileOutline(const std::vector<CountRun>& profile) {
    std::vector<QPointF> outline;
    double x = 0;
    for (const auto& [count, elements] : profile) {
        if (count > 0) {
            outline.emplace_back(x, count);
            x += static_cast<double>(elements);
            outline.emplace_back(x, count);
        }
    }
    outline.emplace_back(x, 0);
    return outline;
}

Chart profileChart(const Scene& scene, const Canvas& canvas) {
    const auto [a, b, c] = scene.gArguments();
    const std::vector<CountRun> profile = idealProfile(a, b, c);
    const double highest = profile.empty() ? 1 : std::max(profile.front().count, 1);
    Chart chart{.x = xAxis(canvas, "Elements", {0, std::max(a, 1) * 1.02}, Numbers::Whole),
                .y = yAxis(canvas, "Count (nᵥ)", {0, highest * 1.2}, Numbers::Whole)};
    QStringList parts;
    double x = 0;
    for (const auto& [count, elements] : profile) {
        chart.cells.push_back({{x, 0, static_cast<double>(elements), static_cast<double>(count)},
                               withAlpha(colourOf(Algorithm::Common), count > 0 ? 0.3 : 0)});
        x += static_cast<double>(elements);
        parts << grouped(elements) + " at " + grouped(count);
    }
    chart.series = {{"Ideal: " + parts.join(", "), {.colour = canvas.theme.ink, .line = 1.5}, profileOutline(profile)}};
    return chart;
}

} // namespace divscope::ui
