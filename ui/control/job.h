#pragma once

#include "divscope/basics.h"

#include <QObject>
#include <QTimer>

#include <chrono>
#include <memory>
#include <optional>

namespace divscope::ui {

struct Task;

/// A worker's only way to the GUI thread.
class Reporter {
public:
    explicit Reporter(Task& task);

    const Control& control() const { return control_; }
    /// For work that should leave the other cores free.
    Control onOneThread() const { return {.stop = control_.stop, .progress = control_.progress, .threads = 1}; }
    /// Runs `delivery` on the GUI thread, in order, unless the job has been replaced or cancelled by then.
    void post(std::function<void()> delivery) const;
    /// Sleeps. A stop ends that at once, and throws Cancelled.
    void rest(std::chrono::milliseconds time) const;

private:
    Task& task_;
    Control control_;
};

/// Runs on a worker, so it captures values only.
using Work = std::function<void(const Reporter&)>;
/// Gets what the work threw, Cancelled included, on the GUI thread.
using FailureHandler = std::function<void(const std::exception&)>;

/// The user waits for foreground work. Background work yields the processor and the progress bar to it.
enum class Urgency : std::uint8_t { Foreground, Background };

/// What the Stop button does to a job.
enum class OnStop : std::uint8_t { End, GoOn };

bool isCancel(const std::exception& error);

/// Owns the worker threads and hands their results to the GUI thread.
class JobBoard : public QObject {
    Q_OBJECT
public:
    struct Status {
        QString title;
        double progress = -1; ///< Negative while unknown.
        bool stoppable = true;
    };

    JobBoard();
    ~JobBoard() override;

    bool busy() const;
    /// The most urgent, then the newest, of the titled jobs that have run long enough to be worth showing.
    std::optional<Status> status() const;
    /// Asks every titled job to stop, unless it must not. What they have reached is still delivered.
    void stopAll();
    /// For writing files: nothing replaces it, and closing the program waits for it.
    void runToEnd(const QString& title, Work work, FailureHandler onFailure = {}, OnStop onStop = OnStop::End);
    /// Whether work of runToEnd() is under way.
    bool writing() const;

signals:
    void statusChanged();
    void stopped();
    void failed(const QString& message);

private:
    friend class Job;
    std::shared_ptr<Task> launch(const QString& title, Urgency urgency, Work work, FailureHandler onFailure);
    void poll();

    std::vector<std::shared_ptr<Task>> tasks_;
    QTimer timer_;
};

/// One kind of work, of which only the newest request counts.
class Job {
public:
    explicit Job(JobBoard& board, Urgency urgency = Urgency::Foreground) : board_(board), urgency_(urgency) {}
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    ~Job() { cancel(); }

    /// Work with no title is not shown. With no handler, a failure goes to JobBoard::failed.
    void start(const QString& title, Work work, FailureHandler onFailure = {});
    /// After start(): delivers at once if the work ends in time, so that quick results are in the next frame. Returns
    /// whether it did. It does not wait if the work that it replaced took too long, or every frame would be late.
    bool await(std::chrono::milliseconds patience);
    /// Nothing more of it is delivered.
    void cancel();
    bool running() const;

private:
    JobBoard& board_;
    Urgency urgency_;
    std::shared_ptr<Task> task_;
    std::chrono::nanoseconds previousTime_{};
};

} // namespace divscope::ui
