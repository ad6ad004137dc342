#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <memory>

namespace divscope {

/// For a large block that is about to be filled: fewer faults, and faster access at random.
inline void preferLargePages(void* block, std::size_t bytes) {
    constexpr std::size_t page = 2 << 20;
    if (std::align(page, page, block, bytes) != nullptr) {
        ::madvise(block, bytes / page * page, MADV_HUGEPAGE);
    }
}

} // namespace divscope
