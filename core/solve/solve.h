#pragma once

#include "core/instance/instance.h"
#include "divscope/optimum.h"

namespace divscope {

/// `found`, with the known optimum of the settings, if any, as its upper bound.
/// Throws SettingError if `found` shows that it is not the optimum.
Optimum withKnownOptimum(const Instance& instance, const Settings& settings, Optimum found);

/// What α is a share of: the known optimum, or else estimateOptimum().
Value referenceValue(const Instance& instance, const Settings& settings, const Control& control = {});

/// Checks all that solve() would read. Throws SettingError.
void checkSettings(const Instance& instance, const Settings& settings);

/// Runs the algorithm that the settings name. For the greedy ones only Refined::trace has a meaning.
/// Throws SettingError.
Refined solve(const Instance& instance, const Settings& settings, const Control& control = {},
              const std::function<void(const Refined&)>& onProgress = {});

/// What `refine` was asked for and did not reach, as a sentence. Empty if nothing is missing.
std::string shortfall(const Instance& instance, const Settings& settings, const Refined& result);

} // namespace divscope
