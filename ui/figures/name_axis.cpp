#include "ui/figures/name_axis.h"

#include "ui/figures/axes.h"

#include <QFontMetrics>
#include <QtMath>

#include <algorithm>

namespace divscope::ui {

constexpr double slantedNamePitch = 12.5;
constexpr double farthestNameShift = 26;

static Axis axisOfPlaces(const Canvas& canvas, const QString& title, int count) {
    return {title, xAxis(canvas, {}, {-0.6, std::max(count, 1) - 0.4}, Numbers::Whole).range};
}

Axis xAxisOfNumbers(const Canvas& canvas, const QString& title, int count, const NameAt& nameAt) {
    Axis axis = axisOfPlaces(canvas, title, count);
    const int first = std::max(0, qCeil(axis.range.low));
    const int last = std::min(count - 1, qFloor(axis.range.high));
    const QFontMetrics metrics(canvas.theme.font);
    const double slot = plotSizeOf(canvas).width() / axis.range.size();
    // Numbers that start at 1 are round one place earlier.
    const int lead = count > 0 && nameAt(0) == "0" ? 0 : 1;
    // The stride grows until the widest of the names that it picks has room.
    for (double room = 14; first <= last;) {
        const int stride = static_cast<int>(std::max(1.0, roundStep(room / slot)));
        int widest = 0;
        axis.ticks.clear();
        for (int i = (first + lead + stride - 1) / stride * stride - lead; i <= last; i += stride) {
            axis.ticks.push_back({static_cast<double>(i), nameAt(i)});
            widest = std::max(widest, metrics.horizontalAdvance(axis.ticks.back().label));
        }
        room = widest + (stride > 1 ? 16 : 5);
        if (room <= stride * slot) {
            break;
        }
    }
    return axis;
}

/// Ascending places, moved as little as sets them `pitch` apart within `range`: a crowd is centred on its places.
static std::vector<double> spreadApart(const std::vector<int>& places, double pitch, Span range) {
    struct Crowd {
        double sumOfStarts = 0; ///< Where each member would have the crowd start.
        int size = 0;
    };
    const auto startOf = [&](const Crowd& crowd) {
        return std::max(range.low, std::min(crowd.sumOfStarts / crowd.size, range.high - (crowd.size - 1) * pitch));
    };
    std::vector<Crowd> crowds;
    for (const int place : places) {
        Crowd crowd{static_cast<double>(place), 1};
        while (!crowds.empty() && startOf(crowds.back()) + crowds.back().size * pitch > startOf(crowd)) {
            const Crowd before = crowds.back();
            crowds.pop_back();
            crowd = {before.sumOfStarts + crowd.sumOfStarts - crowd.size * before.size * pitch,
                     before.size + crowd.size};
        }
        crowds.push_back(crowd);
    }
    std::vector<double> spread;
    for (const Crowd& crowd : crowds) {
        for (int i = 0; i < crowd.size; ++i) {
            spread.push_back(startOf(crowd) + i * pitch);
        }
    }
    return spread;
}

/// Ticks, as yet unnamed, for each claim in turn that pushes no name too far from its place.
static std::vector<Tick> grantClaims(const std::vector<Claim>& claims, Span range, double pixel) {
    std::vector<int> places;
    std::vector<double> spread;
    for (const Claim& claim : claims) {
        const auto added = places.insert(std::ranges::lower_bound(places, claim.place), claim.place);
        std::vector<double> tried = spreadApart(places, slantedNamePitch * pixel, range);
        const auto near = [&](int place, double at) { return std::abs(at - place) <= farthestNameShift * pixel; };
        if (tried.back() <= range.high + pixel && std::ranges::equal(places, tried, near)) {
            spread = std::move(tried);
        } else {
            places.erase(added);
        }
    }
    std::vector<Tick> ticks;
    ticks.reserve(places.size());
    for (std::size_t i = 0; i < places.size(); ++i) {
        ticks.push_back({.at = static_cast<double>(places[i]), .shift = spread[i] - places[i]});
    }
    return ticks;
}

/// Empty if two of them would touch.
static std::vector<Tick> uprightNames(std::vector<Claim> claims, const NameAt& nameAt, const QFontMetrics& metrics,
                                      double pixel) {
    std::ranges::sort(claims, {}, &Claim::place);
    std::vector<Tick> ticks;
    double free = std::numeric_limits<double>::lowest();
    for (const Claim& claim : claims) {
        const QString name = metrics.elidedText(nameAt(claim.place), Qt::ElideRight, 110);
        const double half = (metrics.horizontalAdvance(name) + 5) * pixel / 2;
        if (std::exchange(free, claim.place + half) > claim.place - half) {
            return {};
        }
        ticks.push_back({static_cast<double>(claim.place), name});
    }
    return ticks;
}

Axis xAxisOfNames(const Canvas& canvas, const QString& title, int count, std::vector<Claim> claims,
                  const NameAt& nameAt) {
    Axis axis = axisOfPlaces(canvas, title, count);
    const QFontMetrics metrics(canvas.theme.font);
    const double width = plotSizeOf(canvas).width();
    const double pixel = axis.range.size() / width;
    std::erase_if(claims, [&](const Claim& claim) { return axis.range.including(claim.place) != axis.range; });
    const auto claimed = std::ssize(claims);
    const auto heard = claims.begin() + std::min<std::ptrdiff_t>(claimed, qFloor(width / slantedNamePitch));
    std::ranges::partial_sort(claims, heard, {},
                              [](const Claim& claim) { return std::pair(-claim.weight, claim.place); });
    claims.erase(heard, claims.end());

    if (std::ssize(claims) == claimed) {
        axis.ticks = uprightNames(claims, nameAt, metrics, pixel);
    }
    if (axis.ticks.empty() && !claims.empty()) {
        // The names get only what a plot of a good height can spare.
        const double longest = std::clamp((canvas.size.height() - 232) * 0.6, 38.0, 100.0);
        int widest = 0;
        axis.ticks = grantClaims(claims, axis.range, pixel);
        for (Tick& tick : axis.ticks) {
            tick.label = metrics.elidedText(nameAt(qRound(tick.at)), Qt::ElideRight, qRound(longest));
            widest = std::max(widest, metrics.horizontalAdvance(tick.label));
        }
        axis.slantedLength = widest;
    }
    if (std::ssize(axis.ticks) < claimed) {
        axis.title += " (the most used are named)";
    }
    return axis;
}

} // namespace divscope::ui
