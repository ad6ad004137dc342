#include "app/commands.h"
#include "app/console.h"
#include "app/report.h"
#include "core/store/atomic_file.h"
#include "core/store/results.h"

namespace divscope::app {

ExitStatus solveCommand(const Request& request) {
    const Job job(request);
    const Refined result = job.run();
    const Report report(job, result.trace, {.threads = request.threads});
    // Printed first, so that a long search is not lost to a file that cannot be written.
    if (request.json) {
        print(report.json());
    } else {
        report.printForPeople();
    }

    if (!request.output.empty()) {
        saveTable(solutionsTable(job.instance(), report.end()), job.instance(), job.settings(), request.output);
    }
    if (!request.countsPath.empty()) {
        saveTable(countsTable(job.instance(), report.end()), job.instance(), job.settings(), request.countsPath);
    }
    if (!request.graphMlPath.empty()) {
        writeFile(request.graphMlPath, toGraphMl(job.instance(), report.end()));
    }
    if (!request.workspacePath.empty()) {
        Workspace workspace = job.workspaceAfter(result.trace);
        if (request.pin) {
            workspace.pinned.push_back({job.settings(), std::make_shared<const Trace>(result.trace)});
        }
        saveWorkspace(workspace, request.workspacePath);
    }
    return job.statusOf(result);
}

} // namespace divscope::app
