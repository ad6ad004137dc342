#include "core/graph/edge_queue.h"
#include "core/io/formats/formats.h"
#include "core/io/tables/decimal_mark.h"
#include "core/io/tables/edge_layout.h"
#include "core/io/tables/id_spelling.h"
#include "core/io/tables/stated_size.h"

#include <algorithm>
#include <set>

namespace divscope::io {
namespace {

/// A number, or the entry 'weight' of a dictionary that networkx wrote.
std::optional<double> weightIn(std::string_view cell) {
    if (cell.starts_with('{')) {
        const std::size_t key = std::min(cell.find("'weight':"), cell.find("\"weight\":"));
        cell = key == std::string_view::npos ? "" : cell.substr(key + 9);
        cell = cell.substr(0, cell.find_first_of(",})"));
        cell = trimmed(cell.substr(cell.find('(') + 1)); // As in np.float64(0.5).
    }
    if (const auto number = cell.empty() ? std::nullopt : parseNumber(cell)) {
        return number;
    }
    return isMissing(cell) ? std::nullopt : std::optional(requireNumber(cell, "an edge weight"));
}

class EdgeListReader {
public:
    explicit EdgeListReader(Reading& reading)
        : reading_(reading), sample_(sampleTable(reading)), layout_(findEdgeLayout(reading, sample_)),
          body_(std::span(sample_.rows).subspan(layout_.firstRow)), stated_(statedSize(reading, sample_)),
          spelling_(body_, layout_.source, layout_.target), numbered_(spelling_.isNumbered()),
          mark_(sample_, layout_.weight.value_or(0), layout_.weight.value_or(0) + 1), edges_(reading.draft) {}

    void read() {
        checkShape();
        Rows rows(reading_, sample_.dialect);
        std::int64_t count = 0;
        for (bool more = rows.skipTo(std::max(body_[0].line, stated_.line + 1)); more; more = rows.next()) {
            readRow(rows);
            ++count;
        }
        edges_.flush();
        if (incomplete_ == count) {
            reading_.line = firstIncomplete_;
            throw Error("No row names both ends of an edge.");
        }
        checkStatedSize(reading_, stated_, count);
        reportLayout();
        reportStrayNames();
        if (stated_.bipartite) {
            markSides(reading_);
        }
    }

private:
    void checkShape() {
        if (body_.empty()) {
            throw Error(sample_.rows.empty() ? "The file holds only comments, and no edges."
                                             : "The table has a header, but no edges.");
        }
        if (layout_.source == layout_.target) {
            throw Error("The source and the target are the same column.");
        }
        if (isOneOf(headerOf(0), {"id"}) && isOneOf(headerOf(1), {"label", "name"}) && layout_.target == 1 &&
            !reading_.options.table.targetColumn) {
            throw Error("This is a table of vertices, not of edges. Open the edges, and join it with --attributes.");
        }
        if ((sample_.dialect.separator != ' ' && !layout_.header.empty()) || reading_.options.table != TableOptions()) {
            return;
        }
        // Numbers may be followed by a weight and a time. Among names, an extra word may be half of one.
        const std::size_t most = numbered_ || layout_.weight ? 3 : 1;
        std::set<std::size_t> widths;
        for (const SampleRow& row : body_) {
            if (row.cells.size() > 1 && widths.insert(row.cells.size()).second && widths.size() > most) {
                reading_.line = row.line;
                throw Error("The rows differ in length, so it is not clear which cells are vertices. Put quotes round "
                            "names that hold the separator. For lists of neighbours, use --format adjlist; to take the "
                            "first two cells, --source-column 1.");
            }
        }
    }

    /// The id that a cell stands for, which may be put into `storage`.
    std::string_view idOf(std::string_view cell, const char* side, std::string& storage) {
        if (numbered_ && !isInteger(cell)) {
            cell = storage = spelling_.plain(cell, reading_);
        }
        return stated_.bipartite ? storage = side + std::string(cell) : cell;
    }

    bool isAbsent(std::string_view cell) const { return numbered_ ? isMissing(cell) : cell.empty(); }

    void readRow(const Rows& rows) {
        const std::string_view source = rows.cell(layout_.source);
        const std::string_view target = rows.cell(layout_.target);
        const std::size_t width = rows.cells().size();
        const std::size_t last = std::max(layout_.source, layout_.target);
        if (width <= last || (rows.isUnfinished() && width == last + 1 && rows.cell(last).empty())) {
            throw Error("Expected the two vertices of an edge, but found " + inQuotes(rows.text()) +
                        (rows.isUnfinished() ? ". The file may be cut off." : "."));
        }
        if (const std::size_t named = layout_.header.size(); named > 0 && !numbered_ && !rows.cell(named).empty() &&
                                                             named != layout_.weight &&
                                                             !reading_.options.table.targetColumn) {
            throw Error("The row has more cells than the header. Put quotes round names that hold the separator.");
        }
        if (rows.isUnfinished() && width < sample_.width) {
            reading_.warn("The last line is shorter than the others, so the file may be cut off.");
        }
        if (isAbsent(source) || isAbsent(target)) {
            readIncompleteRow(source, target);
        } else if (std::ranges::equal(rows.cells(), layout_.header)) {
            ++repeatedHeaders_;
        } else {
            widest_ = std::max(widest_, width);
            const std::string_view cell = layout_.weight ? rows.cell(*layout_.weight) : "";
            const std::optional<double> weight = weightIn(cell);
            edges_.add(idOf(source, rowPrefix, sourceId_), idOf(target, columnPrefix, targetId_),
                       weight ? std::optional(mark_.resolve(cell, *weight, reading_)) : std::nullopt);
            const auto isInFirstRow = [this](std::string_view id) {
                return id == body_[0].cell(0) || id == body_[0].cell(1);
            };
            firstRowRecurs_ = firstRowRecurs_ || numbered_ ||
                              (reading_.line > body_[0].line && (isInFirstRow(source) || isInFirstRow(target)));
        }
    }

    /// It still names a vertex, unless it is a spreadsheet's row of sums.
    void readIncompleteRow(std::string_view source, std::string_view target) {
        firstIncomplete_ = incomplete_++ == 0 ? reading_.line : firstIncomplete_;
        if (!isAbsent(target)) {
            reading_.draft.vertex(idOf(target, columnPrefix, targetId_));
        } else if (!isAbsent(source) && !isOneOf(source, {"total", "sum", "grand total"})) {
            reading_.draft.vertex(idOf(source, rowPrefix, sourceId_));
        }
    }

    /// One stray word among numbers also changes the order of the vertices.
    void reportStrayNames() {
        const LabelIndex& ids = reading_.draft.ids();
        std::vector<std::string> names;
        const std::size_t few = std::min(ids.size() / 4, 20);
        for (Element v = 0; v < ids.size() && names.size() <= few; ++v) {
            if (!isInteger(ids.label(v))) {
                names.push_back(ids.label(v));
            }
        }
        if (!names.empty() && names.size() <= few) {
            reading_.warn("All vertices are numbers except " + listed(names) + ".");
        }
    }

    std::string_view headerOf(std::size_t column) const {
        return column < layout_.header.size() ? std::string_view(layout_.header[column]) : "";
    }

    void reportLayout() {
        reportTitles(reading_, std::span(sample_.rows).first(layout_.titles));
        if (layout_.headerIsGuess) {
            reading_.warn("Took line " + std::to_string(sample_.rows[layout_.titles].line) + " as a header, and " +
                          listed({layout_.header.begin(), layout_.header.end()}) +
                          " as the names of columns. If it is an edge, use --header no.");
        } else if (layout_.header.empty() && !reading_.options.table.header && !firstRowRecurs_ && body_.size() > 2) {
            reading_.warn("Line " + std::to_string(body_[0].line) + " was read as an edge, but its names occur " +
                          "nowhere else. If it is a header, use --header yes.");
        }
        std::vector<std::string> ignored;
        for (std::size_t column = 0; column < widest_; ++column) {
            const bool unused = column != layout_.source && column != layout_.target && column != layout_.weight;
            if (unused && std::ranges::any_of(body_, [column](auto& row) { return !row.cell(column).empty(); })) {
                ignored.push_back(headerOf(column).empty() ? columnName(column) : layout_.header[column]);
            }
        }
        if (!ignored.empty()) {
            reading_.warn((ignored.size() == 1 ? "Ignored the column " : "Ignored the columns ") + listed(ignored) +
                          ".");
        }
        if (layout_.weight && !headerOf(*layout_.weight).empty() && !isOneOf(headerOf(*layout_.weight), {"weight"})) {
            reading_.warn("Took the edge weights from " + inQuotes(headerOf(*layout_.weight)) + ".");
        }
        if (incomplete_ > 0) {
            reading_.warn("Made no edge of " + counted(incomplete_, "row") + " with an end left empty, first in line " +
                          std::to_string(firstIncomplete_) + ".");
        }
        if (repeatedHeaders_ > 0) {
            reading_.warn("Ignored " + counted(repeatedHeaders_, "repeat") + " of the header.");
        }
    }

    Reading& reading_;
    const TableSample sample_;
    const EdgeLayout layout_;
    const std::span<const SampleRow> body_;
    const StatedSize stated_;
    IdSpelling spelling_;
    const bool numbered_;
    DecimalMark mark_;
    EdgeQueue edges_;
    std::string sourceId_;
    std::string targetId_;
    std::int64_t incomplete_ = 0;
    std::int64_t firstIncomplete_ = 0;
    std::int64_t repeatedHeaders_ = 0;
    std::size_t widest_ = 0;
    bool firstRowRecurs_ = false;
};

} // namespace

const Format edgeListFormat{"edgelist", "Edge list (CSV, TSV, SNAP, KONECT)", [](Reading&) { return true; },
                            [](Reading& reading) { EdgeListReader(reading).read(); }};

} // namespace divscope::io
