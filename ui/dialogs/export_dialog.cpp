#include "ui/dialogs/export_dialog.h"

#include "ui/look/wording.h"
#include "ui/widgets/file_choice.h"

#include <QClipboard>
#include <QFormLayout>
#include <QGuiApplication>

namespace divscope::ui {

ExportDialog::ExportDialog(Controller& controller, const QString& view, QWidget* parent)
    : Dialog("exportDialog", "Export", parent), controller_(controller),
      view_(makeComboBox("View", "Which figure to export")),
      format_(makeComboBox("Format", "PDF and SVG are true vectors. CSV and JSON hold the figure’s data.")),
      stride_(makeSpinBox("Steps a frame", "How many steps lie between two frames", 1, 100'000)),
      notice_(makeLabel({}, "muted")),
      frames_(makeButton("Frames…", "The playback as numbered files, in a new folder")),
      preview_(new FigurePreview("Preview", [this](QSize room) { return renderPreview(room); })) {
    for (const View& one : views()) {
        view_->addItem(one.title, one.name);
    }
    view_->setCurrentIndex(std::max(0, view_->findData(view)));
    for (const QString& title : QStringList{"PNG picture", "PDF drawing", "SVG drawing", "CSV data", "JSON data"}) {
        format_->addItem(title, title.section(' ', 0, 0).toLower());
    }
    auto* form = new QFormLayout;
    form->addRow("View", view_);
    form->addRow("Format", format_);
    page_ = new PageForm(form);
    QPushButton* all = makeButton("All views…", "Every view in this format, in a new folder");
    QWidget* side = widgetOf(column(
        {form, notice_, stretch, row({all, stretch}), row({frames_, "one every", stride_, "steps", stretch}), tasks_}));
    side->setFixedWidth(310);
    side->layout()->setSpacing(8);
    QPushButton* copyButton = makeButton("Copy", "Put the picture on the clipboard");
    QPushButton* saveButton = makeButton("Save…", "Write it to a file");
    QBoxLayout* body = row({preview_, side});
    body->setSpacing(14);
    setContent(body, {copyButton, saveButton});
    resize(960, 500);

    connect(saveButton, &QPushButton::clicked, this, &ExportDialog::save);
    connect(copyButton, &QPushButton::clicked, this, &ExportDialog::copy);
    connect(all, &QPushButton::clicked, this, [this] {
        saveToFolder("Export all views", "views", [this](const QString& folder) {
            return allViewsTasks(controller_.scene(), page_->page(), folder, format());
        });
    });
    connect(frames_, &QPushButton::clicked, this, [this] {
        saveToFolder("Export frames", "frames", [this](const QString& folder) {
            return frameTasks(this->view(), controller_.scene(), page_->page(), folder, format(), stride_->value());
        });
    });
    connect(tasks_, &TaskBar::ended, this, &ExportDialog::say);
    connect(tasks_, &TaskBar::failed, this, &ExportDialog::complain);
    connect(view_, &QComboBox::currentIndexChanged, this, &ExportDialog::showState);
    connect(page_, &PageForm::changed, this, &ExportDialog::showState);

    // Points of the sweep arrive faster than a preview is worth drawing.
    redraw_.setSingleShot(true);
    redraw_.setInterval(200);
    connect(&redraw_, &QTimer::timeout, preview_, &FigurePreview::invalidate);
    connect(&controller, &Controller::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags((this->view().reads | Change::Run) & ~Changes(Change::Selection)) &&
            !redraw_.isActive()) {
            redraw_.start();
        }
    });
    connect(&controller.jobs(), &JobBoard::statusChanged, this, [this] {
        const auto status = controller_.jobs().status();
        notice_->setText(status ? status->title + "… A figure holds what is known when it is saved." : QString());
    });
    controller.playback().pause();
    showState();
}

void ExportDialog::showState() {
    frames_->setEnabled(view().reads.testFlag(Change::Cursor));
    stride_->setEnabled(frames_->isEnabled());
    preview_->invalidate();
    try {
        const Page page = page_->page();
        page.check();
        say(grouped(page.pixels.width()) + " × " + grouped(page.pixels.height()) + " pixels, " +
            decimal(page.millimetres().width(), 1) + " × " + decimal(page.millimetres().height(), 1) + " mm");
    } catch (const Error& error) {
        complain(QString::fromUtf8(error.what()));
    }
}

QImage ExportDialog::renderPreview(QSize room) {
    try {
        const Page page = page_->page();
        return renderImage(figureOf(view(), controller_.scene()), page,
                           page.pixels.scaled(room, Qt::KeepAspectRatio).width());
    } catch (const Error&) {
        return {}; // showState() or the save gives the reason.
    }
}

void ExportDialog::save() {
    chooseFileToSave(
        this, "Export " + view().title, fileStemOf(controller_.scene().run->instance()) + '-' + view().name,
        {format_->currentText() + " (*." + format() + ')'}, [this](const QString& path) {
            if (tasks_->busy()) {
                return complain("Another export is still being written.");
            }
            tasks_->start({[this, path] { saveView(view(), controller_.scene(), page_->page(), path); }}, path);
        });
}

void ExportDialog::copy() {
    try {
        QGuiApplication::clipboard()->setImage(renderImage(figureOf(view(), controller_.scene()), page_->page()));
        say("Copied as a picture.");
    } catch (const Error& error) {
        complain(QString::fromUtf8(error.what()));
    }
}

void ExportDialog::saveToFolder(const QString& title, const QString& stem,
                                const std::function<std::vector<FileTask>(const QString&)>& tasksFor) {
    chooseFolder(this, title, [this, stem, tasksFor](const QString& parent) {
        if (tasks_->busy()) {
            return complain("Another export is still being written.");
        }
        try {
            const QString folder =
                makeFreshFolder(parent, fileStemOf(controller_.scene().run->instance()) + '-' + stem);
            tasks_->start(tasksFor(folder), folder);
        } catch (const Error& error) {
            complain(QString::fromUtf8(error.what()));
        }
    });
}

} // namespace divscope::ui
