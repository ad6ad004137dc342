#include "app/commands.h"

namespace divscope::app {

ExitStatus windowCommand(const Request& request) {
    const int status = ui::runWindow(request.source, [&](Settings& settings) { applyGiven(request.given, settings); });
    return status == 0 ? ExitStatus::Done : ExitStatus::Failed;
}

} // namespace divscope::app
