#pragma once

#include "ui/panes/pane.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/rows_model.h"

namespace divscope::ui {

/// The pinned runs beside the current one.
class ComparePane final : public Pane {
public:
    explicit ComparePane(Controller& controller);

private:
    void refresh(Changes changes) override;
    void describeChoice();
    /// The selected pin, or else the latest. −1 if there is none.
    int chosen() const;
    std::optional<int> differenceFromChosen() const;

    RowsModel* model_ = new RowsModel;
    QTableView* table_;
    QLabel* verdict_;
    QPushButton* jump_;
    QPushButton* restore_;
    QPushButton* unpin_;
};

} // namespace divscope::ui
