#pragma once

#include <string>

namespace divscope::testing {

/// A path under ../shared, the public graphs and expected figures that are kept beside the project.
std::string sharedPath(const std::string& relative);
bool hasSharedData();

} // namespace divscope::testing
