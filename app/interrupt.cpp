#include "app/interrupt.h"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>

namespace divscope::app {

// A signal handler may write to a pipe, but not request a stop: a thread does that for it.
static std::array<int, 2> interruptPipe;
static struct sigaction actionBeforeInterrupt;

Interrupt::Interrupt() {
    if (pipe(interruptPipe.data()) != 0) {
        throw std::system_error(errno, std::generic_category(), "Cannot watch for Ctrl-C");
    }
    waiter_ = std::jthread([this] {
        char byte = 0;
        while (read(interruptPipe[0], &byte, 1) < 0 && errno == EINTR) {
        }
        stop_.request_stop();
    });
    struct sigaction action{};
    action.sa_handler = [](int) { [[maybe_unused]] const ssize_t written = write(interruptPipe[1], "!", 1); };
    action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
    sigaction(SIGINT, &action, &actionBeforeInterrupt);
}

Interrupt::~Interrupt() {
    sigaction(SIGINT, &actionBeforeInterrupt, nullptr);
    close(interruptPipe[1]);
    waiter_.join();
    close(interruptPipe[0]);
}

} // namespace divscope::app
