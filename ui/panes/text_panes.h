#pragma once

#include "ui/panes/pane.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/text_view.h"

// Panes whose text takes computing. A quick answer is in the next frame; a slow one replaces a notice.
namespace divscope::ui {

class TextPane : public Pane {
public:
    TextPane(Controller& controller, const QString& name, const QString& title, Changes reads);

protected:
    /// Runs on a worker, and returns what makes the HTML on the GUI thread while the scene is still the same.
    using Computation = std::function<std::function<QString()>(const Control&)>;

    void compute(Computation computation, const std::function<QString()>& meanwhile);
    void say(const QString& html);

private:
    TextView* text_;
    Job job_;
};

/// Why this pick, beside the pseudocode.
class StepPane final : public TextPane {
public:
    explicit StepPane(Controller& controller);

private:
    void refresh(Changes changes) override;
};

class WhyNotPane final : public TextPane {
public:
    explicit WhyNotPane(Controller& controller);

private:
    void refresh(Changes changes) override;
    void selectTyped();

    QLineEdit* element_;
    QSpinBox* solution_;
    std::optional<Selection> shown_;
};

class GuaranteesPane final : public TextPane {
public:
    explicit GuaranteesPane(Controller& controller);

private:
    void refresh(Changes changes) override;
};

} // namespace divscope::ui
