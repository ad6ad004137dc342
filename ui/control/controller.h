#pragma once

#include "ui/control/analysis.h"
#include "ui/control/playback.h"
#include "ui/control/settings_history.h"

namespace divscope::ui {

/// Owns the settings and the scene. Views read the scene, call these functions, and listen to changed().
class Controller : public QObject {
    Q_OBJECT
public:
    /// With the first sample open, so that there always is a run.
    Controller();

    const Scene& scene() const { return scene_; }
    JobBoard& jobs() { return jobs_; }
    Playback& playback() { return playback_; }
    Analysis& analysis() { return analysis_; }
    SettingsHistory& history() { return history_; }

    /// In the background. If it fails, what was open stays open.
    void open(const Source& source, const std::function<void(Settings&)>& adjust = {});
    void joinAttributeFile(const std::string& path);
    const Source& source() const { return source_; }
    const std::string& note() const { return note_; }
    Workspace workspace() const;

    /// What the user has asked for. The scene's run has other settings while it is outdated.
    const Settings& settings() const { return settings_; }
    void edit(const std::function<void(Settings&)>& change);
    bool outdated() const { return scene_.run->settings != settings_; }
    bool computing() const { return runJob_.running(); }
    const std::optional<SettingError>& settingError() const { return error_; }

    void select(Selection selection);
    void hover(Selection selection);
    void editOptions(const std::function<void(ViewOptions&)>& change);
    void editPlans(const std::function<void(PlanState&)>& change);
    void pin();
    void unpin(int index);

    /// Runs `write` in the background, and reports how it went.
    void save(const QString& path, std::function<void(const Control&)> write);

signals:
    void changed(divscope::ui::Changes changes);
    void opened();
    void openFailed(const divscope::Source& source, const QString& message);
    void failed(const QString& message);
    void saved(const QString& path);
    void informed(const QString& message);
    // What one view asks of the window, since views do not know one another.
    void paneRequested(const QString& name);
    void exportRequested(const QString& view);
    void importDetailsRequested();

private:
    void adopt(const Source& source, const Workspace& workspace, const Scene& scene);
    void apply(const Settings& settings);
    void show(const RunPtr& run);
    void forgetWhatIsGone(const Run& previous);

    Scene scene_;
    JobBoard jobs_;
    Playback playback_;
    Analysis analysis_;
    SettingsHistory history_;
    Source source_;
    std::string note_;
    std::shared_ptr<const Dataset> dataset_;
    Settings settings_;
    std::optional<SettingError> error_;
    Job openJob_;
    Job runJob_;
};

} // namespace divscope::ui
