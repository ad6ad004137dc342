#include "app/commands.h"
#include "app/console.h"
#include "app/interrupt.h"
#include "app/job.h"
#include "core/solve/solve.h"
#include "core/store/atomic_file.h"
#include "core/store/results.h"
#include "core/text/words.h"

namespace divscope::app {

static std::string optimumInWords(const Instance& instance, const Optimum& optimum) {
    return optimum.proven()
               ? "optimum " + instance.format(optimum.best) + ", proven"
               : "best known " + instance.format(optimum.best) + ", at most " + instance.format(optimum.upperBound);
}

static Optimum searchForOptimum(const Request& request, const Instance& instance) {
    const Interrupt interrupt;
    Progress progress("Searching (Ctrl-C keeps the best so far)", request.threads, interrupt.token());
    return findOptimum(instance.problem(), request.seconds.value_or(defaultOptimumSeconds), progress.control(),
                       [&](const Optimum& better) { progress.setDetail(optimumInWords(instance, better)); });
}

ExitStatus optimumCommand(const Request& request) {
    const Job job(request);
    const Instance& instance = job.instance();
    if (!request.lpPath.empty()) {
        writeFile(request.lpPath, lpModel(job.problem()));
    }
    const Optimum optimum = searchForOptimum(request, instance);
    if (request.json) {
        Json::Members members = provenance(instance, job.settings());
        members.insert(members.end(), {{"best", Json::digits(instance.format(optimum.best))},
                                       {"upper_bound", Json::digits(instance.format(optimum.upperBound))},
                                       {"proven", Json::boolean(optimum.proven())},
                                       {"solution", Json::texts(instance.labels(optimum.solution))}});
        print(jsonDocument(members));
    } else {
        printAligned({{"Value", optimumInWords(instance, optimum)},
                      {"Solution", joinedWith(instance.labels(optimum.solution), ", ")}});
    }
    // A known optimum proves nothing, but the search may refute it.
    withKnownOptimum(instance, job.settings(), optimum);
    return ExitStatus::Done;
}

} // namespace divscope::app
