#include "app/commands.h"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace divscope::app {

/// Qt aborts where it finds none.
static bool hasDisplay() {
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}, [](const char* name) {
        const char* value = std::getenv(name);
        return value != nullptr && *value != '\0';
    });
}

ExitStatus windowCommand(const Request& request) {
    if (!hasDisplay()) {
        throw Error("There is no display to open the window on. The subcommands need none: see divscope --help.");
    }
    const int status = ui::runWindow(request.source, [&](Settings& settings) { applyGiven(request.given, settings); });
    return status == 0 ? ExitStatus::Done : ExitStatus::Failed;
}

} // namespace divscope::app
