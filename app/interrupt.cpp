#include "app/interrupt.h"

#include <semaphore.h>

#include <cerrno>
#include <csignal>

namespace divscope::app {

// A signal handler may post to a semaphore, but not request a stop: a thread does that for it.
static sem_t interruptPosted;
static struct sigaction actionBeforeInterrupt;

Interrupt::Interrupt() {
    sem_init(&interruptPosted, 0, 0);
    waiter_ = std::jthread([this] {
        while (sem_wait(&interruptPosted) != 0 && errno == EINTR) {
        }
        stop_.request_stop();
    });
    struct sigaction action{};
    action.sa_handler = [](int) { sem_post(&interruptPosted); };
    action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
    sigaction(SIGINT, &action, &actionBeforeInterrupt);
}

Interrupt::~Interrupt() {
    sigaction(SIGINT, &actionBeforeInterrupt, nullptr);
    sem_post(&interruptPosted);
}

} // namespace divscope::app
