#include "ui/dialogs/import_dialog.h"

#include "core/io/preview.h"
#include "ui/explain/html.h"
#include "ui/look/wording.h"
#include "ui/widgets/text_view.h"

#include <QFileInfo>

namespace divscope::ui {

constexpr std::array offeredSeparators{',', ';', '\t', ' ', '|'};

static QString summaryOf(const Instance& instance) {
    const Dataset& dataset = *instance.dataset();
    QString html =
        paragraph(bold(sizeText(instance)) + ", read as " + displayText(dataset.format).toHtmlEscaped() + '.');
    const Graph& graph = dataset.graph;
    QStringList kept;
    if (!graph.coordinates().empty()) {
        kept << "coordinates";
    }
    if (!graph.edgeWeights().empty()) {
        kept << "edge weights";
    }
    for (const Attribute& attribute : graph.attributes()) {
        kept << "“" + displayText(attribute.name).toHtmlEscaped() + "”";
    }
    html += kept.isEmpty() ? QString() : paragraph("Kept: " + kept.join(", ") + '.');
    for (const std::string& warning : dataset.warnings) {
        html += paragraph("• " + QString::fromStdString(warning).toHtmlEscaped());
    }
    return dataset.warnings.empty() ? html + paragraph("Nothing was merged, dropped or ignored.") : html;
}

ImportDialog::ImportDialog(Controller& controller, Source source, const QString& failure, QWidget* parent)
    : Dialog("importDialog", "Import of " + QFileInfo(QString::fromStdString(source.path)).fileName(), parent),
      source_(std::move(source)),
      readAsTable_(!failure.isEmpty() || controller.scene().run->instance().dataset()->format == edgeListFormat),
      format_(makeComboBox("Format", "How the file is read", {"Detect it from the content"})),
      separator_(
          makeComboBox("Separator", "What stands between the columns", {"comma", "semicolon", "tab", "blanks", "bar"})),
      header_(makeCheckBox("First row is a header", "It names the columns, and is no edge")),
      from_(makeComboBox("Source column", "One end of each edge")),
      to_(makeComboBox("Target column", "The other end of each edge")),
      weight_(makeComboBox("Weight column", "The weight of each edge")) {
    for (const auto& [name, title] : readableFormats()) {
        format_->addItem(QString::fromStdString(title), QString::fromStdString(name));
    }
    format_->setCurrentIndex(std::max(0, format_->findData(QString::fromStdString(source_.options.format))));
    auto* summary = new TextView("Import summary");
    summary->display(failure.isEmpty() ? summaryOf(controller.scene().run->instance())
                                       : paragraph(inColour(failure.toHtmlEscaped(), Theme::current().danger)));
    tablePart_ =
        widgetOf(column({row({"Separator", separator_, header_, stretch}),
                         row({"Source", from_, "Target", to_, "Weight", weight_}), makeTable(model_, "Preview")}));
    QBoxLayout* body = column({summary, row({"Format", format_}), tablePart_});
    body->setSpacing(8);
    body->setStretch(0, 2);
    body->setStretch(2, 5);
    QPushButton* again = makeButton("Read again", "Open the file with these choices");
    setContent(body, {again});
    connect(again, &QPushButton::clicked, this, [this, &controller] {
        emit controller.openRequested(source_);
        accept();
    });
    connectControls();
    showPreview();
    resize(580, tablePart_->isHidden() ? 280 : 520);
}

void ImportDialog::connectControls() {
    TableOptions& table = source_.options.table;
    const auto chooses = [this](QComboBox* box, const std::function<void(int)>& choose) {
        connect(box, &QComboBox::activated, this, [this, choose](int index) {
            choose(index);
            showPreview();
        });
    };
    chooses(format_, [this, &table](int) {
        source_.options.format = format_->currentData().toString().toStdString();
        table = {};
    });
    chooses(separator_,
            [&table](int index) { table = {.separator = offeredSeparators.at(index), .header = table.header}; });
    chooses(from_, [&table](int index) { table.sourceColumn = index; });
    chooses(to_, [&table](int index) { table.targetColumn = index; });
    chooses(weight_, [&table](int index) { table.weightColumn = index - 1; });
    connect(header_, &QCheckBox::clicked, this, [this, &table](bool on) {
        table.header = on;
        showPreview();
    });
}

void ImportDialog::showPreview() {
    const std::string& format = source_.options.format;
    // A pipe cannot be read twice.
    const bool offered = (format.empty() ? readAsTable_ : format == edgeListFormat) &&
                         QFileInfo(QString::fromStdString(source_.path)).isFile();
    tablePart_->setVisible(offered);
    say({});
    if (!offered) {
        return;
    }
    TablePreview preview;
    try {
        preview = previewTable(source_.path, source_.options);
    } catch (const Error& error) {
        complain(QString::fromUtf8(error.what()));
    }
    std::size_t width = preview.header.size();
    for (const auto& cells : preview.rows) {
        width = std::max(width, cells.size());
    }
    QStringList names;
    std::vector<RowsModel::Column> columns;
    for (std::size_t i = 0; i < std::min<std::size_t>(width, 200); ++i) {
        names << (i < preview.header.size() ? displayText(preview.header[i], 20) : "column " + QString::number(i + 1));
        columns.push_back({names.last()});
    }
    const TableOptions used = preview.options;
    const auto separator = std::ranges::find(offeredSeparators, used.separator.value_or(' '));
    separator_->setCurrentIndex(static_cast<int>(separator - offeredSeparators.begin()));
    header_->setChecked(used.header.value_or(false));
    displayItems(from_, names, used.sourceColumn.value_or(0));
    displayItems(to_, names, used.targetColumn.value_or(1));
    displayItems(weight_, QStringList{"none"} + names, used.weightColumn.value_or(-1) + 1);
    model_->setRows(
        std::move(columns), static_cast<int>(preview.rows.size()), [rows = preview.rows, used](int row, int column) {
            return RowsModel::Item{.text = column < std::ssize(rows[row]) ? displayText(rows[row][column]) : QString(),
                                   .marked = column == used.sourceColumn || column == used.targetColumn};
        });
}

} // namespace divscope::ui
