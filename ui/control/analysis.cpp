#include "ui/control/analysis.h"

#include <algorithm>

namespace divscope::ui {

/// Long enough to prove most real graphs, short enough to be unobtrusive.
constexpr double automaticSearchSeconds = 3;

void insertPoint(std::vector<SweepPoint>& sweep, const SweepPoint& point) {
    const auto key = [](const SweepPoint& p) { return std::pair(p.algorithm, p.parameter); };
    const auto place = std::ranges::lower_bound(sweep, key(point), {}, key);
    if (place == sweep.end() || key(*place) != key(point)) {
        sweep.insert(place, point);
    }
}

std::array<std::vector<Promise>, 2> promisesOf(const Basis& basis, const Control& control) {
    const Problem& problem = basis.instance->problem();
    return {promises(problem, basis.r, Algorithm::Common, control),
            promises(problem, basis.r, Algorithm::Limit, control)};
}

Analysis::Analysis(Scene& scene, JobBoard& jobs, Notify notify)
    : scene_(scene), notify_(std::move(notify)), sweepJob_(jobs, Urgency::Background),
      frontJob_(jobs, Urgency::Background), optimumJob_(jobs, Urgency::Background), placementJob_(jobs) {}

void Analysis::update() {
    const auto previous = std::exchange(basis_, scene_.run->basis);
    if (!previous || previous->instance != basis_->instance) {
        scene_.optimum.reset();
        searchOptimum(automaticSearchSeconds);
    }
    if (previous != basis_) {
        scene_.sweep.clear();
        scene_.promises = {};
        startSweep();
    }
    updateFront();
    updatePlacement();
}

void Analysis::resume() {
    if (!scene_.optimum && !optimumJob_.running()) {
        searchOptimum(automaticSearchSeconds);
    }
    if (!sweepDone_ && !sweepJob_.running()) {
        startSweep();
    }
    if (!frontDone_ && !frontJob_.running()) {
        frontKey_ = {};
        updateFront();
    }
    if (!placementDone_ && !placementJob_.running()) {
        startPlacement();
    }
}

PointCallback Analysis::pointsTo(const Reporter& reporter) {
    return [this, &reporter](const SweepPoint& point) {
        reporter.post([this, point] {
            const Value best = scene_.bestKnown().value;
            insertPoint(scene_.sweep, point);
            notify_(point.bestValue > best ? Change::Sweep | Change::Optimum : Change::Sweep);
        });
    };
}

void Analysis::startSweep() {
    sweepDone_ = false;
    sweepJob_.start("Trying every b and l", [this, basis = basis_](const Reporter& reporter) {
        sweep(basis->instance->problem(), basis->r, reporter.control(), pointsTo(reporter));
        reporter.post([this, promised = promisesOf(*basis, reporter.control())] {
            scene_.promises = promised;
            sweepDone_ = true;
            updateFront();
            notify_(Change::Sweep);
        });
    });
}

void Analysis::updateFront() {
    const FrontKey wanted =
        scene_.options.refineFront && sweepDone_ ? FrontKey{basis_, scene_.run->settings.refine} : FrontKey{};
    if (std::exchange(frontKey_, wanted) == wanted) {
        return;
    }
    frontJob_.cancel();
    frontDone_ = false;
    std::erase_if(scene_.sweep, [](const SweepPoint& point) { return point.algorithm == Algorithm::Refine; });
    if (!wanted.basis) {
        return;
    }
    frontJob_.start("Tracing the refine front", [this, wanted](const Reporter& reporter) {
        const Problem& problem = wanted.basis->instance->problem();
        const Control control = reporter.onOneThread();
        refineFront(problem, wanted.basis->r, estimateOptimum(problem, control).best, wanted.options, control,
                    pointsTo(reporter));
        control.throwIfStopped();
        reporter.post([this] { frontDone_ = true; });
    });
}

void Analysis::searchOptimum(double seconds) {
    optimumJob_.start("Seeking the optimum", [this, instance = basis_->instance, seconds](const Reporter& reporter) {
        const auto report = [this, &reporter](const Optimum& found) {
            reporter.post([this, found] {
                // A second search starts from nothing, and must not take back what the first one knew.
                Optimum merged = scene_.optimum && scene_.optimum->best > found.best ? *scene_.optimum : found;
                merged.upperBound = std::min(found.upperBound, scene_.optimum.value_or(found).upperBound);
                scene_.optimum = std::move(merged);
                notify_(Change::Optimum);
            });
        };
        report(findOptimum(instance->problem(), seconds, reporter.onOneThread(), report));
    });
}

void Analysis::updatePlacement() {
    const ProblemSettings& settings = basis_->instance->settings();
    PlacementKey wanted{basis_->instance->dataset(), settings.complement, scene_.options.layout, std::nullopt};
    if (const auto matroid = firstPartition(settings); matroid && wanted.kind == LayoutKind::Blocks) {
        wanted.blocks = settings.constraints[*matroid];
    }
    if (wanted.dataset != placementKey_.dataset) {
        scene_.placement.reset();
    }
    if (std::exchange(placementKey_, wanted) != wanted) {
        startPlacement();
    }
}

void Analysis::startPlacement() {
    placementDone_ = false;
    placementJob_.start("Laying out the graph",
                        [this, instance = basis_->instance, kind = placementKey_.kind](const Reporter& reporter) {
                            const auto show = [this, &reporter](const PlacementPtr& placement) {
                                reporter.post([this, placement] {
                                    scene_.placement = placement;
                                    notify_(Change::Placement);
                                });
                            };
                            show(placeVertices(*instance, kind, reporter.onOneThread(), show));
                            reporter.post([this] { placementDone_ = true; });
                        });
}

} // namespace divscope::ui
