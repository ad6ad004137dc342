#include "app/commands.h"
#include "app/console.h"
#include "app/job.h"
#include "core/store/results.h"

namespace divscope::app {

ExitStatus traceCommand(const Request& request) {
    const Job job(request);
    const Refined result = job.run();
    const Table table = traceTable(job.instance(), result.trace, Progress("Explaining", request.threads).control());
    job.deliver(table);
    return job.statusOf(result);
}

} // namespace divscope::app
