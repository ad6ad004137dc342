#pragma once

#include <stop_token>
#include <thread>

namespace divscope::app {

/// While one exists, Ctrl-C asks for a stop, and only a second Ctrl-C ends the program.
class Interrupt {
public:
    Interrupt();
    Interrupt(const Interrupt&) = delete;
    Interrupt& operator=(const Interrupt&) = delete;
    ~Interrupt();

    std::stop_token token() const { return stop_.get_token(); }

private:
    std::stop_source stop_;
    std::jthread waiter_;
};

} // namespace divscope::app
