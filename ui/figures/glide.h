#pragma once

#include "ui/figures/chart.h"

namespace divscope::ui {

/// The way of a chart's gliding series from where they last stood. The chart itself always holds the final places.
class Glide {
public:
    Glide() = default;
    /// Sets out from `from` as `earlier` shows it, so that a glide can take over from an unfinished one.
    Glide(const Chart& from, const Glide& earlier, const Chart& to);

    /// From 0 to 1.
    void advanceTo(double share) { share_ = share; }
    bool arrived() const { return share_ >= 1; }
    /// Where the series with this index is to be drawn now.
    std::vector<QPointF> pointsOf(const Chart& chart, std::size_t index) const;

private:
    std::vector<Series> starts_; ///< The gliding series, in order.
    double share_ = 1;
};

} // namespace divscope::ui
