#pragma once

#include "ui/panes/pane.h"
#include "ui/widgets/controls.h"

namespace divscope::ui {

/// What is known of the best single solution, and the ways to learn more.
class OptimumPane final : public Pane {
public:
    explicit OptimumPane(Controller& controller);

private:
    void refresh(Changes changes) override;
    void showSearchState();
    void exportModel();

    QLabel* headline_;
    QLabel* detail_;
    QSpinBox* seconds_;
    QPushButton* search_;
    QDoubleSpinBox* known_;
    QLabel* error_;
};

} // namespace divscope::ui
