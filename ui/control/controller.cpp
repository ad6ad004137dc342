#include "ui/control/controller.h"

#include "core/samples/samples.h"

#include <QFileInfo>

namespace divscope::ui {

/// A run that ends within this time is painted together with the slider that asked for it.
constexpr std::chrono::milliseconds runPatience(20);
constexpr std::chrono::milliseconds openPatience(80);

static bool isCancel(const std::exception& error) {
    return dynamic_cast<const Cancelled*>(&error) != nullptr;
}

Controller::Controller()
    : playback_(scene_, jobs_, [this](Changes changes) { emit changed(changes); }),
      analysis_(scene_, jobs_, [this](Changes changes) { emit changed(changes); }),
      history_([this](const Settings& settings) { apply(settings); }), openJob_(jobs_), runJob_(jobs_) {
    connect(&jobs_, &JobBoard::failed, this, &Controller::failed);
    const Source sample{.path = std::string(samplePrefix) + samples().front().name};
    const Workspace workspace = openSource(sample);
    adopt(sample, workspace, sceneOf(workspace, {}));
}

void Controller::open(const Source& source, const std::function<void(Settings&)>& adjust) {
    openJob_.start(
        "Opening " + QFileInfo(QString::fromStdString(source.path)).fileName(),
        [this, source, adjust](const Reporter& reporter) {
            Workspace workspace = openSource(source, reporter.control());
            if (adjust) {
                const Settings saved = workspace.settings;
                adjust(workspace.settings);
                workspace.trace = workspace.settings == saved ? workspace.trace : nullptr;
            }
            reporter.post([this, source, workspace, scene = sceneOf(workspace, reporter.control())] {
                adopt(source, workspace, scene);
            });
        },
        [this, source](const std::exception& error) {
            emit openFailed(source, isCancel(error) ? QString() : QString::fromUtf8(error.what()));
        });
    openJob_.await(openPatience);
}

void Controller::adopt(const Source& source, const Workspace& workspace, const Scene& scene) {
    runJob_.cancel();
    playback_.pause();
    history_.stack().clear();
    source_ = source;
    note_ = workspace.note;
    dataset_ = workspace.dataset;
    settings_ = workspace.settings;
    error_.reset();

    ViewOptions options = scene_.options;
    options.layout = LayoutKind::Automatic;
    options.countOrder = options.idealProfile ? CountOrder::Count : scene.options.countOrder;
    options.gArguments.reset();
    scene_ = scene;
    scene_.options = options;
    analysis_.update();
    playback_.reset(workspace.position, workspace.breakpoints);
    emit changed(~Changes(Change::Theme));
    emit opened();
}

void Controller::joinAttributeFile(const std::string& path) {
    Source source = source_;
    source.attributes = path;
    openJob_.start("Reading the attributes", [this, source, dataset = dataset_,
                                              settings = scene_.run->settings](const Reporter& reporter) {
        const Control& control = reporter.control();
        const auto joined = std::make_shared<const Dataset>(joinAttributes(*dataset, source.attributes, control));
        if (!sameVertices(joined->graph, dataset->graph)) {
            const Workspace workspace = afterRenaming(joined, settings);
            return reporter.post([this, source, workspace, scene = sceneOf(workspace, control)] {
                adopt(source, workspace, scene);
                emit informed("The table gave the vertices their names, so the graph was opened anew.");
            });
        }
        reporter.post([this, source, joined] {
            source_ = source;
            dataset_ = joined;
            apply(settings_);
            emit informed(joined->warnings.empty() ? "The attributes were joined."
                                                   : QString::fromStdString(joined->warnings.back()));
        });
    });
}

Workspace Controller::workspace() const {
    const auto traceOf = [](const RunPtr& run) { return std::shared_ptr<const Trace>(run, &run->trace); };
    Workspace workspace{.dataset = scene_.run->instance().dataset(),
                        .settings = scene_.run->settings,
                        .note = note_,
                        .trace = scene_.run->trace.floor ? traceOf(scene_.run) : nullptr,
                        .position = playback_.wantedPosition() ? std::optional(scene_.position()) : std::nullopt,
                        .breakpoints = playback_.breakpoints()};
    for (const RunPtr& run : scene_.pinned) {
        workspace.pinned.push_back({run->settings, traceOf(run)});
    }
    return workspace;
}

void Controller::edit(const std::function<void(Settings&)>& change) {
    Settings next = settings_;
    change(next);
    if (next.r != settings_.r && next.l && next.l == settings_.l && next.r >= 2) {
        next.l = std::min(*next.l, next.r);
    }
    if (next.problem.onEdges() != settings_.problem.onEdges() && next.problem.required == settings_.problem.required &&
        next.problem.forbidden == settings_.problem.forbidden) {
        next.problem.required.clear();
        next.problem.forbidden.clear();
    }
    if (next.problem != settings_.problem && next.knownOptimum == settings_.knownOptimum) {
        next.knownOptimum.reset();
    }
    if (next != settings_) {
        history_.push(settings_, next);
    }
}

void Controller::apply(const Settings& settings) {
    settings_ = settings;
    error_.reset();
    runJob_.start(
        settings.algorithm == Algorithm::Refine ? "Refining" : "Solving",
        [this, settings, dataset = dataset_, previous = scene_.run](const Reporter& reporter) {
            const auto basis = makeBasis(dataset, settings, previous, reporter.control());
            // A b that the user typed is an error; one that a smaller rank has overtaken just follows it.
            Settings fitted = settings;
            if (fitted.b && fitted.problem != previous->settings.problem) {
                fitted.b = std::min(*fitted.b, maxShared(basis->instance->problem()));
            }
            const auto deliver = [this, &reporter](const RunPtr& run) { reporter.post([this, run] { show(run); }); };
            deliver(computeRun(basis, fitted, previous, reporter.control(), deliver));
        },
        [this](const std::exception& error) {
            if (isCancel(error)) {
                settings_ = scene_.run->settings;
            } else if (const auto* known = dynamic_cast<const SettingError*>(&error)) {
                error_ = *known;
            } else {
                error_ = SettingError(SettingError::Field::Parameter, error.what());
            }
            emit changed(Change::Settings);
        });
    runJob_.await(runPatience);
    emit changed(Change::Settings);
}

void Controller::show(const RunPtr& run) {
    const RunPtr previous = std::exchange(scene_.run, run);
    settings_ = run->settings;
    playback_.followRun();
    analysis_.update();
    forgetWhatIsGone(*previous);
    const bool newDataset = previous->instance().dataset() != run->instance().dataset();
    emit changed(Change::Settings | Change::Run | Change::Cursor | (newDataset ? Change::Dataset : Changes()));
}

void Controller::forgetWhatIsGone(const Run& previous) {
    const bool sameElements = scene_.run->sameElements(previous);
    for (Selection* selection : {&scene_.selected, &scene_.hovered}) {
        selection->element = sameElements ? selection->element : noElement;
        selection->solution = selection->solution < scene_.run->trace.r ? selection->solution : -1;
    }
    if (!sameElements) {
        std::vector<Breakpoint> kept = playback_.breakpoints();
        std::erase_if(kept, [](const Breakpoint& point) {
            return point.subject >= 0 &&
                   (point.kind == Breakpoint::Kind::ElementPicked || point.kind == Breakpoint::Kind::LimitReached);
        });
        playback_.setBreakpoints(std::move(kept));
    }
}

void Controller::select(Selection selection) {
    if (std::exchange(scene_.selected, selection) != selection) {
        emit changed(Change::Selection);
    }
}

void Controller::hover(Selection selection) {
    if (std::exchange(scene_.hovered, selection) != selection) {
        emit changed(Change::Selection);
    }
}

void Controller::editOptions(const std::function<void(ViewOptions&)>& change) {
    const ViewOptions before = scene_.options;
    change(scene_.options);
    if (scene_.options != before) {
        analysis_.update();
        emit changed(Change::Options);
    }
}

void Controller::editPlans(const std::function<void(PlanState&)>& change) {
    change(scene_.plans);
    emit changed(Change::Plans);
}

void Controller::pin() {
    if (scene_.pinned.empty() || scene_.pinned.back() != scene_.run) {
        scene_.pinned.push_back(scene_.run);
        emit changed(Change::Pins);
    }
}

void Controller::unpin(int index) {
    scene_.pinned.erase(scene_.pinned.begin() + index);
    emit changed(Change::Pins);
}

void Controller::save(const QString& path, std::function<void(const Control&)> write) {
    jobs_.runToEnd("Saving " + QFileInfo(path).fileName(),
                   [this, write = std::move(write), name = path.toStdString()](const Reporter& reporter) {
                       write(reporter.control());
                       reporter.post([this, name] { emit saved(QString::fromStdString(name)); });
                   });
}

} // namespace divscope::ui
