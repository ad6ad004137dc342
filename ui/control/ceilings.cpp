#include "ui/control/ceilings.h"

namespace divscope::ui {

std::optional<CeilingPoint> ceilingOf(const Run& run, const Control& control) {
    const std::optional<Value> ss = diversityCeiling(
        run.problem(), run.trace.r, run.quality(), run.settings.refine.effort, control, Cursor(run.trace).solutions());
    return ss ? std::optional(CeilingPoint{run.quality(), *ss}) : std::nullopt;
}

void fillCeilings(Scene& scene, const Control& control) {
    const Run& run = *scene.run;
    scene.ceiling =
        ceilingCurve(run.problem(), run.trace.r, scene.bestKnown().value, run.settings.refine.effort, control);
    scene.runCeiling = ceilingOf(run, control);
}

} // namespace divscope::ui
