#pragma once

#include "ui/figures/chart.h"

namespace divscope::ui {

/// A place on an axis that would like a name. The heavier come first where room is short.
struct Claim {
    int place = 0;
    int weight = 0;
};

using NameAt = std::function<QString(int place)>;

/// `count` things at 0, 1, 2 and so on, named at round intervals. For names that are numbers in order.
Axis xAxisOfNumbers(const Canvas& canvas, const QString& title, int count, const NameAt& nameAt);
/// The same things, with a name for every claim if there is room, upright or else slanted. Crowded names move aside a
/// little. Long ones are cut.
Axis xAxisOfNames(const Canvas& canvas, const QString& title, int count, std::vector<Claim> claims,
                  const NameAt& nameAt);

} // namespace divscope::ui
