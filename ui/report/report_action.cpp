#include "ui/report/report_action.h"

#include "core/store/atomic_file.h"
#include "ui/control/controller.h"
#include "ui/explain/wording.h"
#include "ui/report/report.h"
#include "ui/widgets/file_choice.h"

#include <QAction>
#include <QWidget>

namespace divscope::ui {

static void saveReportAs(Controller& controller, const QString& path) {
    const Repetition repetition{controller.command(), controller.scene().run->stage == Run::Stage::Finished};
    controller.save(path, [scene = controller.scene(), repetition, name = path.toStdString()](const Control& control) {
        writeFile(name, reportPdf(scene, repetition, control));
    });
}

QAction* makeReportAction(Controller& controller, QWidget* window) {
    auto* action = new QAction("&Report as PDF…", window);
    action->setObjectName("report");
    action->setToolTip("A few pages on the plans, for someone who will never open this program");
    QObject::connect(action, &QAction::triggered, window, [&controller, window] {
        chooseFileToSave(window, "Save the report", fileStemOf(controller.scene().run->instance()) + "-plans.pdf",
                         {"PDF document (*.pdf)"},
                         [&controller](const QString& path) { saveReportAs(controller, path); });
    });
    return action;
}

} // namespace divscope::ui
