#pragma once

#include "ui/setup/section.h"

namespace divscope::ui {

/// One row of controls per matroid. Several make an intersection.
class ConstraintSection final : public Section {
public:
    explicit ConstraintSection(Controller& controller);

private:
    struct Row {
        QWidget* widget;
        QComboBox* kind;
        QSpinBox* capacity;
        QToolButton* table;
        QToolButton* remove;
    };

    void showSettings() override;
    void addRow();
    void showRow(const Row& row, const ConstraintSpec& spec) const;
    /// The kinds on offer: the fixed ones, then one per attribute.
    ConstraintSpec specOfChoice(int choice) const;
    void editCapacities(int index);

    QBoxLayout* list_;
    QLabel* rank_;
    std::vector<Row> rows_;
};

} // namespace divscope::ui
