#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <stop_token>
#include <vector>

/// What the shared library exports. All else in it is hidden.
#if defined(__GNUC__)
#define DIVSCOPE_PUBLIC [[gnu::visibility("default")]]
#else
#define DIVSCOPE_PUBLIC
#endif

namespace DIVSCOPE_PUBLIC divscope {

/// An element of the ground set, from 0. Ties go to the smallest.
using Element = std::int32_t;
inline constexpr Element noElement = -1;

/// Distinct elements, in the order in which they were picked.
using Set = std::vector<Element>;

/// Values of f and of ss are integers, so that ties are exact. See Objective::scale().
using Value = std::int64_t;

/// Bad input. The message names the cause and is fit to show to a user.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Thrown by long work that was asked to stop and has no partial result to return.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// How a caller steers long work. Callbacks may come from any thread, one at a time.
struct Control {
    std::stop_token stop{};
    std::function<void(double fraction)> progress{};
    int threads = 0; ///< 0 uses every core. No result depends on it.

    void throwIfStopped() const {
        if (stop.stop_requested()) {
            throw Cancelled();
        }
    }
    void report(double fraction) const {
        if (progress) {
            progress(fraction);
        }
    }
};

} // namespace DIVSCOPE_PUBLIC divscope
