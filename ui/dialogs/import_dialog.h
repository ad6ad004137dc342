#pragma once

#include "ui/control/controller.h"
#include "ui/dialogs/dialog.h"
#include "ui/widgets/rows_model.h"

namespace divscope::ui {

/// Tells how a file was read, or why it was not, and reads it again in another way.
class ImportDialog final : public Dialog {
public:
    /// `failure` is empty for the file that is open.
    ImportDialog(Controller& controller, Source source, const QString& failure, QWidget* parent);

private:
    void connectControls();
    void showPreview();

    Source source_;
    bool readAsTable_;
    QComboBox* format_;
    QComboBox* separator_;
    QCheckBox* header_;
    QComboBox* from_;
    QComboBox* to_;
    QComboBox* weight_;
    RowsModel* model_ = new RowsModel;
    QWidget* tablePart_ = nullptr;
};

} // namespace divscope::ui
