#include "tests/support/test_main.h"
#include "ui/control/job.h"

#include <QSignalSpy>

#include <atomic>
#include <latch>
#include <thread>

namespace divscope::ui {

static void runUntilStopped(const Reporter& reporter) {
    while (!reporter.control().stop.stop_requested()) {
        std::this_thread::yield();
    }
}

class JobTest : public QObject {
    Q_OBJECT
private slots:
    void deliversInOrderOnTheGuiThread() {
        JobBoard board;
        Job job(board);
        std::vector<int> got;
        job.start({}, [&, gui = std::this_thread::get_id()](const Reporter& reporter) {
            for (int i = 0; i < 4; ++i) {
                reporter.post([&got, gui, i] { got.push_back(std::this_thread::get_id() == gui ? i : -1); });
            }
        });
        QTRY_VERIFY(!board.busy());
        QCOMPARE(got, (std::vector{0, 1, 2, 3}));
    }

    void aStopEndsARest() {
        JobBoard board;
        Job job(board);
        bool cancelled = false;
        job.start(
            "Resting", [](const Reporter& reporter) { reporter.rest(std::chrono::hours(1)); },
            [&](const std::exception& error) { cancelled = isCancel(error); });
        board.stopAll();
        QTRY_VERIFY(cancelled);
    }

    void dropsWhatAReplacedJobHadAlreadyPosted() {
        JobBoard board;
        Job job(board);
        std::latch posted(1);
        QStringList got;
        job.start({}, [&](const Reporter& reporter) {
            reporter.post([&] { got << "old"; });
            posted.count_down();
            runUntilStopped(reporter);
            reporter.post([&] { got << "late"; });
        });
        posted.wait();
        job.start({}, [&](const Reporter& reporter) { reporter.post([&] { got << "new"; }); });
        QTRY_VERIFY(!board.busy());
        QCOMPARE(got, QStringList{"new"});
    }

    void aStoppedJobStillDeliversWhatItReached() {
        JobBoard board;
        Job job(board);
        bool delivered = false;
        job.start("Searching", [&](const Reporter& reporter) {
            reporter.control().report(0.5);
            runUntilStopped(reporter);
            reporter.post([&] { delivered = true; });
        });
        QTRY_VERIFY(board.status() && board.status()->progress == 0.5);
        QCOMPARE(board.status()->title, "Searching");
        board.stopAll();
        QTRY_VERIFY(delivered);
    }

    void showsTheWorkThatTheUserWaitsForBeforeNewerBackgroundWork() {
        JobBoard board;
        Job opening(board);
        Job sweeping(board, Urgency::Background);
        opening.start("Opening", runUntilStopped);
        sweeping.start("Sweeping", runUntilStopped);
        QTest::qWait(150);
        QCOMPARE(board.status().value().title, "Opening");
        opening.cancel();
        QCOMPARE(board.status().value().title, "Sweeping");
    }

    void reportsAFailureButNotACancel() {
        JobBoard board;
        const QSignalSpy failures(&board, &JobBoard::failed);
        Job failing(board);
        Job cancelled(board);
        failing.start({}, [](const Reporter&) { throw Error("the cause"); });
        cancelled.start({}, [](const Reporter&) { throw Cancelled(); });
        QTRY_VERIFY(!board.busy());
        QCOMPARE(failures.size(), 1);
        QCOMPARE(failures[0][0].toString(), "the cause");
    }

    void closingStopsWorkButLetsASaveEnd() {
        std::atomic<bool> workStopped = false;
        std::atomic<bool> saveWasWhole = false;
        {
            JobBoard board;
            Job job(board);
            job.start("Solving", [&](const Reporter& reporter) {
                runUntilStopped(reporter);
                workStopped = true;
                workStopped.notify_all();
            });
            board.runToEnd("Saving", [&](const Reporter& reporter) {
                workStopped.wait(false);
                saveWasWhole = !reporter.control().stop.stop_requested();
            });
        }
        QVERIFY(saveWasWhole);
    }
};

DIVSCOPE_TEST(JobTest)

} // namespace divscope::ui

#include "job_test.moc"
