#pragma once

#include "divscope/basics.h"

namespace divscope {

/// Calls `task(i)` for every i in [0, count), handed out in order to `control.threads` threads.
/// Rethrows the first exception once all threads have ended.
void parallelFor(int count, const Control& control, const std::function<void(int)>& task);

} // namespace divscope
