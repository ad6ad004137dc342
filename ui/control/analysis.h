#pragma once

#include "ui/control/job.h"
#include "ui/control/scene.h"

namespace divscope::ui {

/// Keeps the slow parts of the scene (sweep, front, optimum and placement) in step with its run.
class Analysis {
public:
    Analysis(Scene& scene, JobBoard& jobs, Notify notify);

    /// Clears and starts again whatever the scene's run or options have outdated.
    void update();
    /// Starts again whatever was stopped half way.
    void resume();
    void searchOptimum(double seconds);
    void stopOptimum() { optimumJob_.cancel(); }
    bool searchingOptimum() const { return optimumJob_.running(); }

private:
    struct FrontKey {
        std::shared_ptr<const Basis> basis;
        RefineOptions options;
        bool operator==(const FrontKey&) const = default;
    };
    struct PlacementKey {
        std::shared_ptr<const Dataset> dataset;
        bool complement = false;
        LayoutKind kind = LayoutKind::Automatic;
        std::optional<ConstraintSpec> blocks;
        bool operator==(const PlacementKey&) const = default;
    };

    void startSweep();
    void updateFront();
    void updatePlacement();
    void startPlacement();
    PointCallback pointsTo(const Reporter& reporter);

    Scene& scene_;
    Notify notify_;
    std::shared_ptr<const Basis> basis_;
    FrontKey frontKey_;
    PlacementKey placementKey_;
    bool sweepDone_ = false;
    bool frontDone_ = false;
    bool placementDone_ = false;
    Job sweepJob_;
    Job frontJob_;
    Job optimumJob_;
    Job placementJob_;
};

/// Keeps a sweep ordered by algorithm and parameter.
void insertPoint(std::vector<SweepPoint>& sweep, const SweepPoint& point);

/// The promises of both greedy algorithms, as Scene::promises holds them.
std::array<std::vector<Promise>, 2> promisesOf(const Basis& basis, const Control& control);

} // namespace divscope::ui
