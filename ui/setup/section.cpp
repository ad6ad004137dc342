#include "ui/setup/section.h"

namespace divscope::ui {

Section::Section(Controller& controller, const QString& title, std::vector<SettingError::Field> fields, Changes reads)
    : Pane(controller, title, title, reads | Change::Settings), fields_(std::move(fields)),
      error_(makeLabel({}, "error")) {}

void Section::setParts(std::initializer_list<LayoutPart> parts) {
    setLayout(column(parts));
    layout()->addWidget(error_);
}

void Section::refresh(Changes /*changes*/) {
    const auto& error = controller().settingError();
    showText(error_,
             error && std::ranges::count(fields_, error->field) > 0 ? QString::fromUtf8(error->what()) : QString());
    showSettings();
}

} // namespace divscope::ui
