#include "core/setting_error.h"

#include "divscope/algorithms.h"

namespace divscope {

void checkSolutionCount(int r) {
    if (r < 2 || r > maxSolutions) {
        throw SettingError(SettingError::Field::Solutions, "The number of solutions r is " + std::to_string(r) +
                                                               ", but must be from 2 to " +
                                                               std::to_string(maxSolutions) + ".");
    }
}

} // namespace divscope
