#include "app/commands.h"
#include "app/console.h"
#include "app/job.h"
#include "core/solve/solve.h"
#include "core/store/results.h"
#include "divscope/theory.h"

namespace divscope::app {

ExitStatus sweepCommand(const Request& request) {
    const Job job(request);
    const Settings& settings = job.settings();
    const Control quiet{.threads = request.threads};
    std::vector<SweepPoint> points = sweep(job.problem(), settings.r, Progress("Sweeping", request.threads).control());
    if (settings.algorithm == Algorithm::Refine) {
        const std::vector<SweepPoint> front =
            refineFront(job.problem(), settings.r, referenceValue(job.instance(), settings, quiet), settings.refine,
                        Progress("Refining", request.threads).control());
        points.insert(points.end(), front.begin(), front.end());
    }
    job.deliver(sweepTable(job.instance(), settings.r, points, diversityBound(job.problem(), settings.r, quiet).value));
    return ExitStatus::Done;
}

} // namespace divscope::app
