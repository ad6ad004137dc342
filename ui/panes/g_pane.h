#pragma once

#include "ui/panes/pane.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/slider.h"

namespace divscope::ui {

/// g(n, K, r) under three sliders.
class GPane final : public Pane {
public:
    explicit GPane(Controller& controller);
    bool isFigure() const override { return true; }

private:
    void refresh(Changes changes) override;
    void setArgument(int index, int value);

    std::array<Slider*, 3> sliders_{};
    std::array<QSpinBox*, 3> boxes_{};
    QComboBox* variable_;
    QToolButton* reset_;
};

} // namespace divscope::ui
