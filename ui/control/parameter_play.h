#pragma once

#include "ui/control/scene.h"

#include <QTimer>

namespace divscope::ui {

class Controller;

/// The run's settings at rising values of its own parameter: b or l from end to end, or α from 80% up.
std::vector<Settings> settingsAlongParameter(const Run& run);

/// Runs through settingsAlongParameter(), and gives every run its time on the screen. It is one step of undo.
class ParameterPlay {
public:
    ParameterPlay(Controller& controller, Scene& scene);

    /// Goes on from where it was paused, if nothing has changed since, and otherwise from the lowest value.
    void play();
    void pause();
    bool playing() const { return playing_; }
    /// For the controller, once a run is in the scene or has failed.
    void follow();

private:
    void advance();
    bool isOnCourse() const;

    Controller& controller_;
    Scene& scene_;
    std::vector<Settings> course_;
    std::size_t next_ = 0;
    bool playing_ = false;
    QTimer clock_;
};

} // namespace divscope::ui
