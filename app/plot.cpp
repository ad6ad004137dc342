#include "app/commands.h"
#include "app/console.h"
#include "app/job.h"

namespace divscope::app {

ExitStatus plotCommand(const Request& request) {
    const Job job(request);
    const Refined result = job.run();
    Workspace workspace = job.workspaceAfter(result.trace);
    if (request.step) {
        if (*request.step < 0 || *request.step > result.trace.length()) {
            throw Error("--step is " + std::to_string(*request.step) + ", but must be from 0 to " +
                        std::to_string(result.trace.length()) + ", the length of this run.");
        }
        workspace.position = request.step;
    }
    ui::savePlot(workspace, request.view, request.output, request.figure,
                 Progress("Drawing", request.threads).control());
    return job.statusOf(result);
}

} // namespace divscope::app
