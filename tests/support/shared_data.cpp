#include "tests/support/shared_data.h"

#include <filesystem>

namespace divscope::testing {

std::string sharedPath(const std::string& relative) {
    return DIVSCOPE_SOURCE_DIR "/../shared/" + relative;
}

bool hasSharedData() {
    return std::filesystem::exists(sharedPath("data/INDEX.tsv"));
}

} // namespace divscope::testing
