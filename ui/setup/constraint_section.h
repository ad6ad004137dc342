#pragma once

#include "ui/setup/section.h"

namespace divscope::ui {

/// One row of controls per constraint. Several make an intersection.
class ConstraintSection final : public Section {
public:
    explicit ConstraintSection(Controller& controller);

private:
    struct Row {
        QWidget* widget;
        QComboBox* kind;
        QSpinBox* capacity;
        QDoubleSpinBox* budget;
        QToolButton* table;
        QToolButton* remove;
    };

    void showSettings() override;
    void addRow();
    void showRow(const Row& row, const ConstraintSpec& spec) const;
    /// A constraint that is not there yet, if there is one on offer.
    ConstraintSpec nextOffer(const std::vector<ConstraintSpec>& present) const;
    void editCapacities(int index);

    QBoxLayout* list_;
    QLabel* rank_;
    std::vector<Row> rows_;
    std::vector<ConstraintKind::Offer> offers_;
};

} // namespace divscope::ui
