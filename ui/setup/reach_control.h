#pragma once

#include "ui/control/controller.h"

#include <QWidget>

class QLineEdit;

namespace divscope::ui {

class Slider;

/// `--within`, as a box to type in and a slider. The slider runs over a range of ratios, so it suits any unit.
class ReachControl final : public QWidget {
public:
    explicit ReachControl(Controller& controller);
    void showSettings();

private:
    void setReach(const std::optional<Length>& within);
    void takeTyped();

    Controller& controller_;
    QLineEdit* box_;
    Slider* slider_;
    const Dataset* dataset_ = nullptr; ///< Only to tell when another is opened.
    Length middle_;                    ///< The distance at the middle of the slider.
};

} // namespace divscope::ui
