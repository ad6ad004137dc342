#pragma once

#include "ui/panes/pane.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/rows_model.h"

namespace divscope::ui {

class BreakpointsPane final : public Pane {
public:
    explicit BreakpointsPane(Controller& controller);

private:
    void refresh(Changes changes) override;
    Breakpoint::Kind kind() const;
    void prepareForm();
    /// Throws Error.
    Value typedSubject() const;
    void add();
    void removeSelected();

    QComboBox* kind_;
    QLineEdit* subject_;
    QComboBox* rule_;
    QLabel* error_;
    QLabel* hint_;
    RowsModel* model_ = new RowsModel;
    QTableView* table_;
    QToolButton* remove_;
};

} // namespace divscope::ui
