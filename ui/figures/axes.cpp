#include "ui/figures/axes.h"

#include "ui/explain/wording.h"

#include <cmath>

namespace divscope::ui {

double roundStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least) {
            return factor * power;
        }
    }
    return 10 * power;
}

static QString tickLabel(double value, double step, Numbers numbers) {
    if (numbers == Numbers::Shares) {
        return decimal(100 * value, 4) + '%';
    }
    for (const auto& [unit, suffix] : {std::pair{1e12, "T"}, {1e9, "G"}, {1e6, "M"}, {1e3, "k"}}) {
        if (step >= (unit > 1e3 ? unit / 2 : 5 * unit) && value != 0) {
            return decimal(value / unit, 1) + suffix;
        }
    }
    return decimal(value, 9);
}

std::vector<Tick> roundTicks(Span range, double most, Numbers numbers) {
    std::vector<Tick> ticks;
    if (range.size() <= 0) {
        return ticks;
    }
    double step = roundStep(range.size() / std::max(most, 3.0));
    step = numbers == Numbers::Whole ? std::max(step, 1.0) : step;
    // Nothing that is plotted is negative, and a share ends at the whole.
    const double last = numbers == Numbers::Shares ? std::min(range.high, 1.0) : range.high;
    const auto first = static_cast<std::int64_t>(std::ceil(std::max(range.low, 0.0) / step));
    for (std::int64_t i = first; static_cast<double>(i) * step <= last + step / 1e6; ++i) {
        const double at = static_cast<double>(i) * step;
        ticks.push_back({at, tickLabel(at, step, numbers)});
    }
    return ticks;
}

std::vector<int> keyValues(int low, int high) {
    std::vector<int> values;
    for (int quarter = 0; quarter <= 4; ++quarter) {
        const int value = low + qRound((high - low) * quarter / 4.0);
        if (values.empty() || value > values.back()) {
            values.push_back(value);
        }
    }
    return values;
}

QSizeF plotSizeOf(const Canvas& canvas) {
    return {std::max(canvas.size.width() - 70.0, 20.0), std::max(canvas.size.height() - 60.0, 20.0)};
}

static Span partOf(Span whole, double from, double to) {
    return {whole.low + from * whole.size(), whole.low + to * whole.size()};
}

Axis xAxis(const Canvas& canvas, const QString& title, Span whole, Numbers numbers) {
    const Span range = partOf(whole, canvas.zoom.left(), canvas.zoom.right());
    return {title, range, roundTicks(range, plotSizeOf(canvas).width() / 48, numbers)};
}

Axis yAxis(const Canvas& canvas, const QString& title, Span whole, Numbers numbers) {
    const Span range = partOf(whole, 1 - canvas.zoom.bottom(), 1 - canvas.zoom.top());
    return {title, range, roundTicks(range, std::min(plotSizeOf(canvas).height() / 20, 10.0), numbers), true};
}

Axis yAxisOfSolutions(const Canvas& canvas, int r) {
    const Span range = partOf({0.5, r + 0.5}, canvas.zoom.top(), canvas.zoom.bottom());
    return {.title = "Solution",
            .range = range,
            .ticks = roundTicks(range, plotSizeOf(canvas).height() / 16, Numbers::Whole),
            .reversed = true};
}

} // namespace divscope::ui
