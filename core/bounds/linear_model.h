#pragma once

#include "core/problem/coverage.h"
#include "divscope/problem.h"

namespace divscope {

/// A coverage under partitions as an integer program: a binary x per element, and for each item a y in [0, 1] that is
/// at most the sum of the x that cover it.
struct LinearModel {
    struct Cap {
        Set elements;
        int most = 0;
    };
    struct Item {
        int item = 0;
        Value weight = 0;
        Set coverers{};
    };

    std::vector<Cap> caps;
    std::vector<Item> items; ///< Only those that have a weight and a coverer.
};

/// Null unless the objective is a coverage and every matroid a partition.
const Coverage* modelledObjective(const Problem& problem);

/// Throws Error if the problem has no such model.
LinearModel linearModel(const Problem& problem, const Control& control = {});

} // namespace divscope
