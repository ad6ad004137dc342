#include "ui/panes/compare_pane.h"

#include "ui/explain/wording.h"
#include "ui/figures/measures.h"

#include <QHeaderView>

namespace divscope::ui {

ComparePane::ComparePane(Controller& controller)
    : Pane(controller, "pins", "Pinned runs", Change::Pins), table_(makeTable(model_, "Pinned runs")),
      verdict_(makeLabel({}, "muted")),
      jump_(makeButton("Go to the first difference", "Move the cursor to the first step at which the two runs differ")),
      restore_(makeButton("Restore", "Go back to the settings of this pin")),
      unpin_(makeButton("Unpin", "Forget this pin")) {
    auto* pin = makeButton("Pin this run", "Keep this run as a ghost on the plots (Ctrl+P)");
    setLayout(column({row({pin, stretch, restore_, unpin_}), table_, verdict_, jump_}));
    layout()->setContentsMargins(6, 4, 6, 6);
    table_->horizontalHeader()->setStretchLastSection(false);

    connect(pin, &QPushButton::clicked, &controller, &Controller::pin);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ComparePane::describeChoice);
    connect(jump_, &QPushButton::clicked, this, [this] {
        if (const auto step = differenceFromChosen()) {
            this->controller().playback().seek(*step);
        }
    });
    connect(restore_, &QPushButton::clicked, this, [this] {
        if (chosen() >= 0) {
            this->controller().history().push(this->controller().settings(), scene().pinned[chosen()]->settings);
        }
    });
    connect(unpin_, &QPushButton::clicked, this, [this] {
        if (chosen() >= 0) {
            this->controller().unpin(chosen());
        }
    });
}

int ComparePane::chosen() const {
    const int last = static_cast<int>(scene().pinned.size()) - 1;
    const int pin = selectedRow(table_) - 1;
    return pin >= 0 && pin <= last ? pin : last;
}

std::optional<int> ComparePane::differenceFromChosen() const {
    if (chosen() < 0) {
        return std::nullopt;
    }
    const Run& pinned = *scene().pinned[chosen()];
    return pinned.sameElements(*scene().run) ? firstDifference(pinned.trace, scene().run->trace) : 1;
}

static QString deedText(const Run& run, int step) {
    if (step > run.trace.length()) {
        return "has ended";
    }
    const Step& taken = run.trace.steps[step - 1];
    const QString whom = taken.solution == allSolutions ? "all" : "solution " + grouped(taken.solution + 1);
    return taken.added == noElement ? "takes " + labelOf(run.instance(), taken.removed) + " from " + whom
                                    : "gives " + labelOf(run.instance(), taken.added) + " to " + whom;
}

void ComparePane::describeChoice() {
    const std::optional<int> step = differenceFromChosen();
    restore_->setEnabled(chosen() >= 0);
    unpin_->setEnabled(chosen() >= 0);
    jump_->setEnabled(step.has_value());
    const QString pin = "pin " + grouped(chosen() + 1);
    if (chosen() < 0) {
        verdict_->setText("Pin a run, then change the settings: it stays on the plots as a ghost.");
    } else if (!step) {
        verdict_->setText("This run and " + pin + " take the same steps.");
    } else {
        verdict_->setText("They part at step " + grouped(*step) + ": this run " + deedText(*scene().run, *step) + ", " +
                          pin + ' ' + deedText(*scene().pinned[chosen()], *step) + '.');
    }
}

void ComparePane::refresh(Changes /*changes*/) {
    std::vector<RunPtr> runs = scene().pinned;
    runs.insert(runs.begin(), scene().run);
    QStringList names{"Now: " + parameterText(*scene().run)};
    for (int pin = 0; pin < std::ssize(scene().pinned); ++pin) {
        names << ghostName(scene(), pin);
    }
    model_->setRows({{"Run"}, {worstName(scene().run->instance()), true}, {"ss", true}}, static_cast<int>(runs.size()),
                    [runs, names](int row, int column) {
                        const Run& run = *runs[row];
                        const std::array texts{names[row], valueText(run.instance(), run.history.worstValue.back()),
                                               grouped(run.history.ss.back())};
                        QStringList lines{titleOf(run)};
                        for (const ConstraintSpec& spec : run.settings.problem.constraints) {
                            lines << displayText(toText(spec), 60);
                        }
                        return RowsModel::Item{texts.at(column), tooltipOf(lines)};
                    });
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    describeChoice();
}

} // namespace divscope::ui
