#include "ui/figures/glide.h"

#include <algorithm>
#include <map>

namespace divscope::ui {

/// The value that lies at the same pixel after an axis has changed its range.
static double atSamePixel(double value, Span from, Span to) {
    return from == to ? value : to.low + (value - from.low) / from.size() * to.size();
}

Glide::Glide(const Chart& from, const Glide& earlier, const Chart& to) {
    for (std::size_t i = 0; i < from.series.size(); ++i) {
        if (!from.series[i].glides) {
            continue;
        }
        Series start{.style = from.series[i].style, .points = earlier.pointsOf(from, i)};
        for (QPointF& point : start.points) {
            // A bar keeps its x, by which it is matched.
            point = {start.style.bar > 0 ? point.x() : atSamePixel(point.x(), from.x.range, to.x.range),
                     atSamePixel(point.y(), from.y.range, to.y.range)};
        }
        starts_.push_back(std::move(start));
    }
    share_ = starts_.empty() ? 1 : 0;
}

/// A bar that only one side has grows from 0, or shrinks to it.
static std::vector<QPointF> barsBetween(const Series& from, const Series& to, double share) {
    std::map<double, double> heights;
    for (const QPointF top : from.points) {
        heights[top.x()] += (1 - share) * top.y();
    }
    for (const QPointF top : to.points) {
        heights[top.x()] += share * top.y();
    }
    std::vector<QPointF> tops;
    tops.reserve(heights.size());
    for (const auto& [x, height] : heights) {
        tops.emplace_back(x, height);
    }
    return tops;
}

/// Each point comes from the one that is as far along the old series.
static std::vector<QPointF> pointsBetween(const Series& from, const Series& to, double share) {
    std::vector<QPointF> points = to.points;
    const double pace = static_cast<double>(std::ssize(from.points) - 1) /
                        static_cast<double>(std::max<std::ptrdiff_t>(std::ssize(points) - 1, 1));
    for (int i = 0; i < std::ssize(points) && !from.points.empty(); ++i) {
        points[i] = (1 - share) * from.points[qRound(i * pace)] + share * points[i];
    }
    return points;
}

std::vector<QPointF> Glide::pointsOf(const Chart& chart, std::size_t index) const {
    const Series& series = chart.series[index];
    const auto place = std::ranges::count(chart.series.data(), &series, true, &Series::glides);
    if (arrived() || !series.glides || place >= std::ssize(starts_)) {
        return series.points;
    }
    const Series& start = starts_[place];
    if ((start.style.bar > 0) != (series.style.bar > 0) || start.style.mark != series.style.mark) {
        return series.points;
    }
    return series.style.bar > 0 ? barsBetween(start, series, share_) : pointsBetween(start, series, share_);
}

} // namespace divscope::ui
