#pragma once

#include "ui/setup/section.h"

namespace divscope::ui {

class GraphSection final : public Section {
public:
    explicit GraphSection(Controller& controller);

private:
    void showSettings() override;

    QLabel* name_;
    QLabel* size_;
    QLabel* note_;
    QCheckBox* complement_;
    QToolButton* details_;
};

class ObjectiveSection final : public Section {
public:
    explicit ObjectiveSection(Controller& controller);

private:
    void showSettings() override;

    QComboBox* objective_;
    QComboBox* elements_;
    QSpinBox* radius_;
    QComboBox* weights_;
    QLabel* notes_;
};

/// The required and the forbidden elements, while there are any.
class ChoicesSection final : public Section {
public:
    explicit ChoicesSection(Controller& controller);

private:
    void showSettings() override;

    QLabel* lists_;
    QToolButton* clear_;
};

} // namespace divscope::ui
