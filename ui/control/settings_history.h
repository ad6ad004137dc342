#pragma once

#include "core/settings/settings.h"

#include <QUndoStack>

namespace divscope::ui {

/// Undo and redo for the settings. All edits between beginDrag() and endDrag() are one step.
class SettingsHistory {
public:
    explicit SettingsHistory(std::function<void(const Settings&)> apply) : apply_(std::move(apply)) {}

    /// Applies `after`.
    void push(const Settings& before, const Settings& after);
    void beginDrag() { drag_ = ++drags_; }
    void endDrag() { drag_ = -1; }
    QUndoStack& stack() { return stack_; }

private:
    std::function<void(const Settings&)> apply_;
    QUndoStack stack_;
    int drags_ = 0;
    int drag_ = -1;
};

} // namespace divscope::ui
