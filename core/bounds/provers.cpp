#include "core/bounds/provers.h"

namespace divscope {

void proveOptimum(const Problem& problem, Incumbent& incumbent, const Control& control,
                  const std::function<bool()>& goOn) {
    const auto unproven = [&] { return !incumbent.proven() && goOn(); };
    const Minor minor(problem, control);
    // Where a few elements stand out, as hubs do, this ends before GLPK has solved one linear program.
    if (suitsGains(minor)) {
        int looksLeft = 200'000;
        proveByGains(minor, incumbent, [&] { return looksLeft-- > 0 && unproven(); });
    }
    if (unproven() && suitsGlpk(problem)) {
        proveWithGlpk(problem, incumbent, control, unproven);
    }
    if (unproven() && suitsGains(minor)) {
        proveByGains(minor, incumbent, unproven);
    }
}

} // namespace divscope
