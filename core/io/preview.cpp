#include "core/io/preview.h"

#include "core/io/dataset.h"
#include "core/io/formats/formats.h"
#include "core/io/tables/edge_layout.h"

namespace divscope {
namespace {

constexpr std::int64_t previewBytes = 1 << 20;

/// Cuts after the last line feed, in whichever encoding, so that no character is cut in two.
void dropUnfinishedLine(std::string& bytes) {
    const std::size_t last = bytes.find_last_of("\r\n");
    if (std::ssize(bytes) >= previewBytes && last != std::string::npos) {
        const std::size_t unit = bytes.find('\0') != std::string::npos ? 4 : 1;
        bytes.resize(last / unit * unit);
    }
}

} // namespace

std::vector<FormatName> readableFormats() {
    std::vector<FormatName> names;
    for (const io::Format* format : io::allFormats()) {
        names.push_back({std::string(format->name), std::string(format->title)});
    }
    return names;
}

TablePreview previewTable(const std::string& path, const TableOptions& options, int rowCount) {
    // The columns are left out, since the rows are to be shown even if the choice no longer fits them.
    io::Reading reading{.options = {.table = {.separator = options.separator, .header = options.header}}};
    TablePreview preview;
    io::blamingFile(path, reading, [&] {
        io::FileContent content = io::loadFile(path, {}, previewBytes);
        dropUnfinishedLine(content.bytes);
        io::startText(content, reading);
        const io::TableSample sample = io::sampleTable(reading);
        const io::EdgeLayout layout = io::findEdgeLayout(reading, sample);
        preview.options = {.separator = sample.dialect.separator,
                           .header = layout.firstRow > layout.titles,
                           .sourceColumn = options.sourceColumn.value_or(layout.source),
                           .targetColumn = options.targetColumn.value_or(layout.target),
                           .weightColumn =
                               options.weightColumn.value_or(layout.weight ? static_cast<int>(*layout.weight) : -1)};
        preview.header = layout.header;
        for (std::size_t i = layout.firstRow; i < sample.rows.size() && std::ssize(preview.rows) < rowCount; ++i) {
            preview.rows.push_back(sample.rows[i].cells);
        }
    });
    return preview;
}

} // namespace divscope
