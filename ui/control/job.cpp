#include "ui/control/job.h"

#ifdef __linux__
#include <sys/resource.h>
#endif

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace divscope::ui {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

struct Task {
    // Shared with the worker.
    std::stop_source stop;
    std::atomic<double> progress = -1;
    std::mutex mutex;
    std::condition_variable ended;
    std::deque<std::function<void()>> deliveries;
    std::optional<Clock::time_point> finished;

    // The GUI thread's own.
    QString title;
    Urgency urgency = Urgency::Foreground;
    Clock::time_point started = Clock::now();
    bool wanted = true;
    bool stoppable = true;
    bool outlivesWindow = false;
    std::thread thread;

    /// One at a time, because a delivery may cancel its own job.
    void deliver() {
        std::unique_lock lock(mutex);
        while (wanted && !deliveries.empty()) {
            const std::function<void()> delivery = std::move(deliveries.front());
            deliveries.pop_front();
            lock.unlock();
            delivery();
            lock.lock();
        }
    }

    bool settled() {
        const std::scoped_lock lock(mutex);
        return finished && (!wanted || deliveries.empty());
    }

    Clock::duration timeTaken() {
        const std::scoped_lock lock(mutex);
        return finished.value_or(Clock::now()) - started;
    }
};

Reporter::Reporter(Task& task)
    : task_(task),
      control_{.stop = task.stop.get_token(), .progress = [&task](double fraction) { task.progress = fraction; }} {}

void Reporter::post(std::function<void()> delivery) const {
    const std::scoped_lock lock(task_.mutex);
    task_.deliveries.push_back(std::move(delivery));
}

void Reporter::rest(std::chrono::milliseconds time) const {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, control_.stop, time, [] { return false; });
    control_.throwIfStopped();
}

bool isCancel(const std::exception& error) {
    return dynamic_cast<const Cancelled*>(&error) != nullptr;
}

/// Only on Linux does a priority belong to the thread and those that it starts, and not to the whole program.
static void lowerThreadPriority() {
#ifdef __linux__
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + 15);
#endif
}

static void rethrowTo(const FailureHandler& handler, const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const std::bad_alloc&) {
        handler(Error("There is not enough memory for this."));
    } catch (const std::exception& error) {
        handler(error);
    }
}

// Polling keeps Qt off the workers, and batches results that come faster than frames.
JobBoard::JobBoard() {
    timer_.setInterval(8ms);
    connect(&timer_, &QTimer::timeout, this, &JobBoard::poll);
}

JobBoard::~JobBoard() {
    for (const auto& task : tasks_) {
        if (!task->outlivesWindow) {
            task->stop.request_stop();
        }
    }
    for (const auto& task : tasks_) {
        task->thread.join();
    }
}

bool JobBoard::busy() const {
    return std::ranges::any_of(tasks_, [](const auto& task) { return task->wanted && !task->settled(); });
}

std::optional<JobBoard::Status> JobBoard::status() const {
    const Task* shown = nullptr;
    for (const auto& task : tasks_) {
        if (task->wanted && !task->title.isEmpty() && Clock::now() - task->started > 100ms &&
            (shown == nullptr || task->urgency <= shown->urgency)) {
            shown = task.get();
        }
    }
    return shown != nullptr ? std::optional(Status{shown->title, shown->progress, shown->stoppable}) : std::nullopt;
}

void JobBoard::stopAll() {
    for (const auto& task : tasks_) {
        if (!task->title.isEmpty() && task->stoppable) {
            task->stop.request_stop();
        }
    }
    emit stopped();
}

void JobBoard::runToEnd(const QString& title, Work work, FailureHandler onFailure, OnStop onStop) {
    const auto task = launch(title, Urgency::Foreground, std::move(work), std::move(onFailure));
    task->outlivesWindow = true;
    task->stoppable = onStop == OnStop::End;
}

bool JobBoard::writing() const {
    return std::ranges::any_of(tasks_, [](const auto& task) { return task->outlivesWindow && !task->settled(); });
}

std::shared_ptr<Task> JobBoard::launch(const QString& title, Urgency urgency, Work work, FailureHandler onFailure) {
    if (!onFailure) {
        onFailure = [this](const std::exception& error) {
            if (!isCancel(error)) {
                emit failed(QString::fromUtf8(error.what()));
            }
        };
    }
    auto task = std::make_shared<Task>();
    task->title = title;
    task->urgency = urgency;
    task->thread = std::thread([&shared = *task, urgency, work = std::move(work), onFailure = std::move(onFailure)] {
        if (urgency == Urgency::Background) {
            lowerThreadPriority();
        }
        const Reporter reporter(shared);
        try {
            work(reporter);
        } catch (...) {
            reporter.post([onFailure, failure = std::current_exception()] { rethrowTo(onFailure, failure); });
        }
        const std::scoped_lock lock(shared.mutex);
        shared.finished = Clock::now();
        shared.ended.notify_all();
    });
    tasks_.push_back(task);
    if (!timer_.isActive()) {
        timer_.start();
    }
    return task;
}

void JobBoard::poll() {
    // A copy, because deliveries start new jobs.
    for (const auto& task : std::vector(tasks_)) {
        task->deliver();
    }
    std::erase_if(tasks_, [](const auto& task) {
        const bool settled = task->settled();
        if (settled) {
            task->thread.join();
        }
        return settled;
    });
    if (tasks_.empty()) {
        timer_.stop();
    }
    emit statusChanged();
}

void Job::start(const QString& title, Work work, FailureHandler onFailure) {
    previousTime_ = task_ ? task_->timeTaken() : Clock::duration();
    cancel();
    task_ = board_.launch(title, urgency_, std::move(work), std::move(onFailure));
}

bool Job::await(std::chrono::milliseconds patience) {
    const std::shared_ptr<Task> task = task_;
    std::unique_lock lock(task->mutex);
    const bool finished = task->ended.wait_for(lock, previousTime_ > patience ? 0ms : patience,
                                               [&] { return task->finished.has_value(); });
    lock.unlock();
    task->deliver();
    return finished;
}

void Job::cancel() {
    if (task_) {
        task_->wanted = false;
        task_->stop.request_stop();
        task_.reset();
    }
}

bool Job::running() const {
    return task_ && !task_->settled();
}

} // namespace divscope::ui
