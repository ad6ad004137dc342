#include "core/io/preview.h"

#include "core/io/dataset.h"
#include "core/io/formats/formats.h"
#include "core/io/input/archive.h"
#include "core/io/input/geojson.h"
#include "core/io/input/load.h"
#include "core/io/tables/footer.h"
#include "core/io/tables/matrix_layout.h"
#include "core/io/tables/pair_survey.h"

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

/// With the roles that reading would give.
void showRoles(TablePreview& preview, io::Reading& reading, const io::TableHead& head) {
    const io::Roles roles = io::assignRoles(reading, head);
    const auto index = [](std::optional<std::size_t> column) { return column ? static_cast<int>(*column) : -1; };
    TableOptions& options = preview.options;
    preview.hasRoles = roles.kind != io::TableKind::PairMatrix;
    if (roles.kind == io::TableKind::Points) {
        (roles.place.inDegrees ? options.lonColumn : options.xColumn) = index(roles.place.x);
        (roles.place.inDegrees ? options.latColumn : options.yColumn) = index(roles.place.y);
        options.sourceColumn = roles.name ? std::optional(index(roles.name)) : std::nullopt;
    } else if (preview.hasRoles) {
        options.sourceColumn = index(roles.source);
        options.targetColumn = index(roles.target);
        options.weightColumn =
            index(roles.kind == io::TableKind::Pairs ? io::surveyPairs(reading, head, roles) : roles.weight);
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

TablePreview previewTable(const std::string& path, const ReadOptions& options, int rowCount) {
    io::Reading reading{.options = options};
    TablePreview preview{.options = options.table};
    io::blamingFile(path, reading, [&] {
        io::FileContent content = io::loadFile(path, {}, previewBytes);
        if (io::isGeoJson(content.bytes)) {
            content = io::loadFile(path, {});
        } else if (!io::isPacked(content.bytes)) {
            dropUnfinishedLine(content.bytes);
        }
        const io::Format& format = io::chooseFormat(content, reading);
        preview.format = format.name;
        reading.options.format = format.name;
        const io::TableHead head = io::readHeadAboveFooter(reading);
        if (head.rows.empty()) {
            return;
        }
        try {
            if (format.isTable && &format != &io::matrixFormat) {
                preview.hasRoles = true;
                showRoles(preview, reading, head);
            }
        } catch (const Error&) { // NOLINT(bugprone-empty-catch): the rows are to be shown, so that roles can be chosen.
        }
        io::TableHeader header = format.isTable ? io::findHeader(reading, head) : io::TableHeader();
        if (format.isTable && !preview.hasRoles) {
            const io::MatrixLayout layout = io::findMatrixLayout(head, options.table.header);
            header = {.titles = layout.titles, .firstRow = layout.firstRow, .names = layout.columnNames};
            header.names.insert(header.names.begin(), header.names.empty() ? 0 : layout.firstColumn, "");
        }
        preview.options.separator = head.dialect.separator;
        preview.options.header = header.firstRow > header.titles;
        preview.header = header.names;
        for (std::size_t i = header.firstRow; i < head.rows.size() && std::ssize(preview.rows) < rowCount; ++i) {
            preview.rows.push_back(head.rows[i].cells);
        }
    });
    return preview;
}

} // namespace divscope
