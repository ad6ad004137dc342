#pragma once

#include "ui/control/job.h"
#include "ui/dialogs/dialog.h"
#include "ui/dialogs/figure_preview.h"
#include "ui/dialogs/task_bar.h"

class QListWidget;

namespace divscope::ui {

/// Runs the paper's experiment on any graphs, and shows and saves its two figures.
class StudyWindow final : public Dialog {
public:
    explicit StudyWindow(QWidget* parent);

    const std::vector<StudyCell>& cells() const { return cells_; }

private:
    QLayout* makeControls();
    QWidget* makeFigures();
    FigurePreview::Renderer prepareFigure() const;
    void run();
    void save();
    void showState();

    QListWidget* files_;
    QCheckBox* complement_;
    QSpinBox* seconds_;
    QPushButton* run_;
    QPushButton* save_;
    QProgressBar* progress_;
    QComboBox* measure_;
    QLabel* placeholder_;
    FigurePreview* preview_;
    TaskBar* tasks_ = new TaskBar;
    std::vector<StudyCell> cells_;
    JobBoard jobs_;
    Job job_{jobs_};
};

} // namespace divscope::ui
