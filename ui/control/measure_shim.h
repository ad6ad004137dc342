#pragma once

#include "core/instance/instance.h"

namespace divscope::ui {
struct MeasureOf {
    const Instance& instance;
    bool isDistance() const { return false; }
    double shown(Value value) const { return instance.toUnits(value); }
    Value fromShown(double number) const { return instance.fromUnits(number); }
    double share(Value value, Value best) const { return best > 0 ? static_cast<double>(value) / static_cast<double>(best) : 1; }
    Value floorAt(double alpha, Value best) const { return std::min(best, fromShown(alpha * shown(best))); }
};
} // namespace divscope::ui
