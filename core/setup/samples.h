#pragma once

#include "core/setup/settings.h"
#include "divscope/io.h"

namespace divscope {

struct Sample {
    std::string name; ///< As in `sample:NAME`.
    std::string title;
    std::string note; ///< A sentence or two on what to look for.
    bool worstCase = false;
    Settings settings{};
    std::function<Graph()> generate{};
};

/// The first is the one that the window opens on.
const std::vector<Sample>& samples();

} // namespace divscope
