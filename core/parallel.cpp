#include "core/parallel.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>

namespace divscope {

void parallelFor(int count, const Control& control, const std::function<void(int)>& task) {
    std::atomic<int> next = 0;
    std::mutex failureMutex;
    std::exception_ptr failure;
    const auto work = [&] {
        try {
            for (int i = next++; i < count; i = next++) {
                task(i);
            }
        } catch (...) {
            next = count;
            const std::scoped_lock lock(failureMutex);
            failure = failure ? failure : std::current_exception();
        }
    };
    const int wanted = control.threads > 0 ? control.threads : static_cast<int>(std::thread::hardware_concurrency());
    std::vector<std::jthread> others;
    for (int i = 1; i < std::min(wanted, count); ++i) {
        others.emplace_back(work);
    }
    work();
    others.clear();
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace divscope
