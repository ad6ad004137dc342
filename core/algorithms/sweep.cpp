#include "core/algorithms/diversifier.h"
#include "core/parallel.h"
#include "divscope/algorithms.h"

#include <mutex>
#include <numeric>

namespace divscope {
namespace {

SweepPoint runToEnd(Diversifier& solutions, Algorithm algorithm, int parameter) {
    while (const std::optional<Pair> pair = solutions.smallestPair()) {
        solutions.add(*pair);
    }
    const std::vector<Value>& values = solutions.values();
    return {algorithm,
            parameter,
            *std::min_element(values.begin(), values.end()),
            std::accumulate(values.begin(), values.end(), Value{0}),
            solutions.ss(),
            *std::max_element(values.begin(), values.end())};
}

/// Each call runs the next b, so that one greedy prefix serves them all.
class CommonRuns {
public:
    CommonRuns(const Problem& problem, int r, const Control& control)
        : prefix_(problem, control), r_(r), control_(control) {}

    SweepPoint runNext() {
        std::unique_lock lock(mutex_);
        const int b = nextB_++;
        prefix_.extend(b > 0 ? 1 : 0);
        Diversifier solutions(prefix_, r_, commonRanking(r_), control_);
        lock.unlock();
        return runToEnd(solutions, Algorithm::Common, b);
    }

private:
    std::mutex mutex_;
    GreedyPrefix prefix_;
    int r_;
    const Control& control_;
    int nextB_ = 0;
};

/// Each call runs the next l. A run that never reaches its limit is also the run of every larger l.
class LimitRuns {
public:
    LimitRuns(const Problem& problem, int r, const Control& control)
        : prefix_(problem, control), r_(r), control_(control) {
        prefix_.extend(1);
    }

    SweepPoint runNext() {
        std::unique_lock lock(mutex_);
        const int l = nextL_++;
        if (unlimited_) {
            unlimited_->parameter = l;
            return *unlimited_;
        }
        Diversifier solutions(prefix_, r_, limitRanking(l), control_);
        lock.unlock();
        const SweepPoint point = runToEnd(solutions, Algorithm::Limit, l);
        if (solutions.largestCount() < l) {
            lock.lock();
            unlimited_ = point;
        }
        return point;
    }

private:
    std::mutex mutex_;
    GreedyPrefix prefix_;
    int r_;
    const Control& control_;
    int nextL_ = 1;
    std::optional<SweepPoint> unlimited_;
};

} // namespace

std::vector<SweepPoint> sweep(const Problem& problem, int r, const Control& control, const PointCallback& onPoint) {
    checkSolutionCount(r);
    const std::int64_t commonCount = maxShared(problem) + 1;
    std::vector<SweepPoint> points(commonCount + r);
    const auto total = static_cast<int>(points.size());
    CommonRuns common(problem, r, control);
    LimitRuns limit(problem, r, control);
    std::mutex reporting;
    int done = 0;
    parallelFor(total, control, [&](int task) {
        control.throwIfStopped();
        // The two algorithms take turns in proportion, so that both curves grow while a long sweep runs.
        const bool isCommon = (task + 1) * commonCount / total > task * commonCount / total;
        const SweepPoint point = isCommon ? common.runNext() : limit.runNext();
        points[isCommon ? point.parameter : commonCount + point.parameter - 1] = point;
        const std::scoped_lock lock(reporting);
        if (onPoint) {
            onPoint(point);
        }
        control.report(static_cast<double>(++done) / total);
    });
    return points;
}

} // namespace divscope
