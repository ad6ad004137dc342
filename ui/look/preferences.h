#pragma once

#include <QSettings>

namespace divscope::ui {

/// What is remembered between runs of the program: recent files, the layout and the theme.
class Preferences final : public QSettings {
public:
    Preferences() : QSettings(IniFormat, UserScope, "divscope", "divscope") {}
};

} // namespace divscope::ui
