#pragma once

namespace divscope::ui {

/// Restores a painter at the end of a scope, also when a stop throws. A template, since QCPPainter has a save() of its
/// own that is not virtual.
template <class Painter>
class SavedPainter {
public:
    explicit SavedPainter(Painter& painter) : painter_(painter) { painter_.save(); }
    SavedPainter(const SavedPainter&) = delete;
    SavedPainter& operator=(const SavedPainter&) = delete;
    ~SavedPainter() { painter_.restore(); }

private:
    Painter& painter_;
};

} // namespace divscope::ui
