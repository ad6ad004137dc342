#include "core/graph/size_limits.h"
#include "core/io/formats/formats.h"
#include "core/io/tables/edge_layout.h"
#include "core/io/tables/stated_size.h"

#include <algorithm>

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
          numbered_(holdsWholeNumbers(body_, layout_.source) && holdsWholeNumbers(body_, layout_.target)) {}

    void read() {
        checkShape();
        Rows rows(reading_, sample_.dialect);
        std::int64_t count = 0;
        for (bool more = rows.skipTo(std::max(body_[0].line, stated_.line + 1)); more; more = rows.next()) {
            readRow(rows);
            ++count;
        }
        checkStatedSize(reading_, stated_, count);
        reportLayout();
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
        if (sample_.dialect.separator != ' ' || numbered_ || reading_.options.table != TableOptions()) {
            return;
        }
        const std::size_t width = layout_.header.empty() ? body_[0].cells.size() : layout_.header.size();
        for (const SampleRow& row : body_) {
            if (row.cells.size() != width && row.cells.size() > 1 && !layout_.weight) {
                reading_.line = row.line;
                throw Error("The lines have different numbers of words, so it is not clear which are the vertices. Put "
                            "names with spaces in quotes, or commas between them. For lists of neighbours, use "
                            "--format adjlist.");
            }
        }
    }

    Element vertex(std::string_view id, const char* side) {
        if (numbered_ && !isInteger(id)) {
            id = rewritten_ = plainInteger(id);
        }
        return stated_.bipartite ? reading_.draft.vertex(side + std::string(id)) : reading_.draft.vertex(id);
    }

    void readRow(const Rows& rows) {
        const std::string_view source = rows.cell(layout_.source);
        const std::string_view target = rows.cell(layout_.target);
        const auto isAbsent = [this](std::string_view id) { return numbered_ ? isMissing(id) : id.empty(); };
        const bool hasSource = !isAbsent(source);
        const bool hasTarget = !isAbsent(target);
        if (rows.cells().size() <= std::max(layout_.source, layout_.target) || (!hasTarget && rows.isUnfinished())) {
            throw Error("Expected the two vertices of an edge, but found " + inQuotes(rows.text()) +
                        (rows.isUnfinished() ? ". The file may be cut off." : "."));
        }
        if (!hasSource || !hasTarget) {
            ++incomplete_;
            if (hasSource || hasTarget) {
                vertex(hasSource ? source : target, hasSource ? rowPrefix : columnPrefix);
            }
            return;
        }
        if (rows.isUnfinished() && rows.cells().size() < sample_.width) {
            reading_.warn("The last line is shorter than the others, so the file may be cut off.");
        }
        const Element u = vertex(source, rowPrefix);
        const Element v = vertex(target, columnPrefix);
        // The first row of edges takes the handles 0 and 1.
        firstRowRecurs_ = firstRowRecurs_ || (reading_.line > body_[0].line && std::min(u, v) < 2);
        widest_ = std::max(widest_, rows.cells().size());
        reading_.draft.addEdge(u, v, layout_.weight ? weightIn(rows.cell(*layout_.weight)) : std::nullopt);
    }

    std::string_view headerOf(std::size_t column) const {
        return column < layout_.header.size() ? std::string_view(layout_.header[column]) : "";
    }

    void reportLayout() {
        reportTitles(reading_, std::span(sample_.rows).first(layout_.titles));
        if (layout_.headerIsGuess) {
            reading_.warn("Took line " + std::to_string(sample_.rows[layout_.titles].line) + " as a header, and " +
                          listed({layout_.header.begin(), layout_.header.end()}) + " as the names of columns.");
        } else if (layout_.header.empty() && !reading_.options.table.header && !numbered_ && !firstRowRecurs_ &&
                   body_.size() > 2) {
            reading_.warn("Line " + std::to_string(body_[0].line) + " was read as an edge, but its names occur " +
                          "nowhere else. If it is a header, call its columns Source and Target.");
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
            reading_.warn("Made no edge of " + counted(incomplete_, "row") + " with an end left empty.");
        }
    }

    Reading& reading_;
    const TableSample sample_;
    const EdgeLayout layout_;
    const std::span<const SampleRow> body_;
    const StatedSize stated_;
    const bool numbered_;
    std::string rewritten_;
    std::int64_t incomplete_ = 0;
    std::size_t widest_ = 0;
    bool firstRowRecurs_ = false;
};

} // namespace

const Format edgeListFormat{"edgelist", "Edge list (CSV, TSV, SNAP, KONECT)", [](Reading&) { return true; },
                            [](Reading& reading) { EdgeListReader(reading).read(); }};

} // namespace divscope::io
