#include "core/solve/solve.h"

#include "core/text/numbers.h"
#include "core/trace/spread.h"

#include <algorithm>

namespace divscope {

Optimum withKnownOptimum(const Instance& instance, const Settings& settings, Optimum found) {
    if (!settings.knownOptimum) {
        return found;
    }
    checkRanges(settings);
    const Value known = instance.optimumFromUnits(*settings.knownOptimum, found.best, found.upperBound);
    const std::string claim = "The optimum cannot be " + numberText(*settings.knownOptimum) + ": ";
    if (known < found.best) {
        throw SettingError(SettingError::Field::Optimum,
                           claim + "there is a solution worth " + instance.format(found.best) + ".");
    }
    if (known > found.upperBound) {
        throw SettingError(SettingError::Field::Optimum,
                           claim + "no solution is worth more than " + instance.format(found.upperBound) + ".");
    }
    found.upperBound = known;
    return found;
}

Value referenceValue(const Instance& instance, const Settings& settings, const Control& control) {
    const Optimum optimum = withKnownOptimum(instance, settings, estimateOptimum(instance.problem(), control));
    return settings.knownOptimum ? optimum.upperBound : optimum.best;
}

void checkSettings(const Instance& instance, const Settings& settings) {
    checkRanges(settings);
    const Problem& problem = instance.problem();
    if (const int b = settings.sharedElements(problem);
        settings.algorithm == Algorithm::Common && (b < 0 || b > maxShared(problem))) {
        throw SettingError(SettingError::Field::Parameter,
                           "The number of shared elements b is " + std::to_string(b) + ", but must be from 0 to " +
                               std::to_string(maxShared(problem)) + ", the rank" +
                               (problem.required().empty() ? "." : " less the required elements."));
    }
    if (const int l = settings.useLimit(); settings.algorithm == Algorithm::Limit && (l < 1 || l > settings.r)) {
        throw SettingError(SettingError::Field::Parameter,
                           "The use limit l is " + std::to_string(l) +
                               ", but must be from 1 to r = " + std::to_string(settings.r) + ".");
    }
}

static Value floorFor(const Instance& instance, const Settings& settings, const Control& control) {
    if (settings.minValue) {
        const Value least = instance.fromUnits(*settings.minValue);
        return least - instance.roundingOf(least);
    }
    const Value reference = referenceValue(instance, settings, {.stop = control.stop, .threads = control.threads});
    return std::min(reference, instance.fromUnits(settings.alpha * instance.toUnits(reference)));
}

Refined solve(const Instance& instance, const Settings& settings, const Control& control,
              const std::function<void(const Refined&)>& onProgress) {
    checkSettings(instance, settings);
    const Problem& problem = instance.problem();
    switch (settings.algorithm) {
    case Algorithm::Common: return {commonElements(problem, settings.r, settings.sharedElements(problem), control)};
    case Algorithm::Limit: return {representationLimit(problem, settings.r, settings.useLimit(), control)};
    case Algorithm::Refine: break;
    }
    return refine(problem, settings.r, floorFor(instance, settings, control), settings.refine, control, onProgress);
}

std::string shortfall(const Instance& instance, const Settings& settings, const Refined& result) {
    if (!result.trace.floor) {
        return {};
    }
    const Cursor end(result.trace);
    std::string missing;
    if (end.worstValue() < *result.trace.floor) {
        missing = "did not reach f ≥ " + instance.format(*result.trace.floor) + " (the worst solution has " +
                  instance.format(end.worstValue()) + ")";
    }
    if (const int distinct = settings.refine.distinct ? spreadOf(end.solutions()).distinct : result.trace.r;
        distinct < result.trace.r) {
        missing += (missing.empty() ? "found only " : " and found only ") + std::to_string(distinct) + " of " +
                   std::to_string(result.trace.r) + " distinct solutions";
    }
    return missing.empty() ? missing : (result.stopped ? "The search was stopped and " : "The search ") + missing + ".";
}

} // namespace divscope
