#include "ui/entry.h"

#include "ui/control/analysis.h"
#include "ui/export/save.h"
#include "ui/window/main_window.h"

#include <QApplication>

#include <clocale>

namespace divscope::ui {
namespace {

class Application {
public:
    /// `platform` is Qt's name for one, or null for the user's own.
    explicit Application(const char* platform)
        : arguments_{name_.data(), flag_.data(), const_cast<char*>(platform), nullptr},
          count_(platform != nullptr ? 3 : 1), application_(count_, arguments_.data()) {
        // Qt takes up the user's locale, in which the C libraries would write decimal commas.
        std::setlocale(LC_NUMERIC, "C");
    }

private:
    std::string name_ = "divscope";
    std::string flag_ = "-platform";
    std::array<char*, 4> arguments_;
    int count_;
    QApplication application_;
};

/// Computes what the window would have got from its workers, as far as the view reads it.
void completeScene(Scene& scene, const View& view, const Control& control) {
    const Run& run = *scene.run;
    if (view.reads.testFlag(Change::Optimum)) {
        scene.optimum = estimateOptimum(run.problem(), control);
    }
    if (view.reads.testFlag(Change::Sweep)) {
        scene.sweep = sweep(run.problem(), run.trace.r, control);
        scene.promises = promisesOf(*run.basis, control);
        scene.options.refineFront = run.trace.floor.has_value();
    }
    if (view.name == "tradeoff" && scene.options.refineFront) {
        for (const SweepPoint& point :
             refineFront(run.problem(), run.trace.r, scene.optimum->best, run.settings.refine, control)) {
            insertPoint(scene.sweep, point);
        }
    }
    if (view.reads.testFlag(Change::Placement)) {
        scene.placement = placeVertices(run.instance(), LayoutKind::Automatic, control);
    }
}

} // namespace

int runWindow(const Source& source, const std::function<void(Settings&)>& applyFlags) {
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        throw Error("There is no display to open the window on. The subcommands need none: see divscope --help.");
    }
    const Application application(nullptr);
    QApplication::setApplicationName("DivScope");
    QGuiApplication::setDesktopFileName("divscope");
    Controller controller;
    MainWindow window(controller);
    controller.open(source.path.empty() ? controller.source() : source, applyFlags);
    window.show();
    return QApplication::exec();
}

std::vector<std::string> viewNames() {
    std::vector<std::string> names;
    for (const View& view : views()) {
        names.push_back(view.name.toStdString());
    }
    return names;
}

/// Without a window Qt has no use for this folder, yet warns where there is none.
static void dropRuntimeFolderWarning() {
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.contains("XDG_RUNTIME_DIR")) {
                usual(type, context, text);
            }
        });
}

void savePlot(const Workspace& workspace, const std::string& view, const std::string& path,
              const FigureOptions& options, const Control& control) {
    const View& wanted = viewNamed(QString::fromStdString(view));
    const Page page{{options.width, options.height}, options.dpi, options.fontPoints};
    page.check();
    Scene scene = sceneOf(workspace, control);
    scene.options.shares = options.shares;
    scene.options.guaranteedCurves = options.guarantees;
    completeScene(scene, wanted, control);
    control.throwIfStopped();
    dropRuntimeFolderWarning();
    const Application application("offscreen");
    saveView(wanted, scene, page, QString::fromStdString(path));
}

void saveStudyFigures(const std::vector<StudyCell>& cells, const std::string& folder) {
    dropRuntimeFolderWarning();
    const Application application("offscreen");
    for (const FileTask& task : studyFigureTasks(cells, QString::fromStdString(folder))) {
        task();
    }
}

} // namespace divscope::ui
