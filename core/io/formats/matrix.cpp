#include "core/graph/size_limits.h"
#include "core/io/formats/formats.h"
#include "core/io/nodes.h"
#include "core/io/tables/decimal_mark.h"
#include "core/io/tables/matrix_layout.h"

#include <algorithm>

namespace divscope::io {
namespace {

class MatrixReader {
public:
    explicit MatrixReader(Reading& reading) : reading_(reading), sample_(sampleTable(reading)) {
        if (sample_.rows.empty()) {
            throw Error("The file holds only comments, and no matrix.");
        }
        layout_ = findMatrixLayout(sample_, reading.options.table.header);
    }

    void read() {
        surveyRows();
        placeVertices();
        Rows rows(reading_, sample_.dialect);
        rows.skipTo(sample_.rows[layout_.firstRow].line);
        DecimalMark mark(sample_, layout_.firstColumn, layout_.firstColumn + layout_.columns);
        for (const Element vertex : rowVertices_) {
            readRow(rows, vertex, mark);
            rows.next();
        }
        reading_.listsEdgesTwice = true;
        reportTitles(reading_, std::span(sample_.rows).first(layout_.titles));
    }

private:
    void surveyRows() {
        Rows rows(reading_, sample_.dialect);
        for (bool more = rows.skipTo(sample_.rows[layout_.firstRow].line); more; more = rows.next()) {
            rowNames_.emplace_back(layout_.firstColumn == 1 ? rows.cell(0) : "");
            checkLimit(std::ssize(rowNames_), maxColumns, "rows in the matrix");
        }
    }

    /// Names may be empty or repeated, so a vertex is known by its place until all have their labels.
    std::vector<Element> addVertices(const Cells& names, std::size_t count) {
        std::vector<Element> vertices;
        for (std::size_t i = 0; i < count; ++i) {
            vertices.push_back(reading_.draft.vertex(std::to_string(reading_.draft.ids().size() + 1)));
            labels_.push_back(i < names.size() ? names[i] : "");
        }
        return vertices;
    }

    void placeVertices() {
        const Cells& columnNames = layout_.columnNames;
        const std::size_t n = layout_.columns;
        const bool bothNamed = layout_.firstColumn == 1 && !columnNames.empty();
        std::map<std::string_view, Element> columnOf;
        for (const std::string& name : columnNames) {
            columnOf.emplace(name, std::ssize(columnOf));
        }
        std::size_t known = 0;
        std::size_t alike = 0;
        for (std::size_t i = 0; bothNamed && i < rowNames_.size(); ++i) {
            known += columnOf.contains(rowNames_[i]) ? 1 : 0;
            alike += i < n && namesRow(columnNames[i], rowNames_[i], i) ? 1 : 0;
        }
        const bool square = rowNames_.size() == n;
        if (square && known == n && columnOf.size() == n) {
            columnVertices_ = addVertices(columnNames, n);
            for (const std::string& name : rowNames_) {
                rowVertices_.push_back(columnOf[name]);
            }
        } else if (square && (!bothNamed || 2 * alike > n || known > 0)) {
            rowVertices_ = columnVertices_ = addVertices(layout_.firstColumn == 1 ? rowNames_ : columnNames, n);
            if (bothNamed && alike < n) {
                reading_.warn("Some rows and columns differ in name. They were matched by their order.");
            }
        } else if (bothNamed && known == 0) {
            placeTwoSides();
        } else {
            throw Error("The matrix has " + counted(static_cast<std::int64_t>(n), "column") + " but " +
                        counted(std::ssize(rowNames_), "row") +
                        (rowNames_.size() < n ? ", so it seems to be cut off" : "") +
                        ". If each row is an edge, use --format edgelist.");
        }
        nameVertices(reading_, std::move(labels_));
    }

    void placeTwoSides() {
        rowVertices_ = addVertices(rowNames_, rowNames_.size());
        columnVertices_ = addVertices(layout_.columnNames, layout_.columns);
        for (Element v = 0; v < reading_.draft.ids().size(); ++v) {
            reading_.draft.setAttribute(v, "side", v < std::ssize(rowNames_) ? "1" : "2");
        }
        reading_.warn("The rows and the columns have different names, and were read as the two sides of a bipartite "
                      "graph. If each row is an edge, use --format edgelist.");
    }

    void readRow(const Rows& rows, Element vertex, DecimalMark& mark) {
        const std::span<const std::string_view> cells = std::span(rows.cells()).subspan(layout_.firstColumn);
        const std::size_t n = layout_.columns;
        if (cells.size() < n || std::ranges::any_of(cells.subspan(n), [](auto cell) { return !cell.empty(); })) {
            throw Error("The row has " + counted(std::ssize(cells), "value") + ", where the matrix has " +
                        counted(static_cast<std::int64_t>(n), "column") +
                        (rows.isUnfinished() ? ". The file may be cut off." : "."));
        }
        for (std::size_t column = 0; column < n; ++column) {
            const auto entry = parseEntry(cells[column]);
            const double value = entry ? *entry : requireNumber(cells[column], "a number");
            reading_.addMatrixEntry(vertex, columnVertices_[column], mark.resolve(cells[column], value, reading_));
        }
    }

    Reading& reading_;
    const TableSample sample_;
    MatrixLayout layout_;
    Cells rowNames_;
    Cells labels_;
    std::vector<Element> rowVertices_;
    std::vector<Element> columnVertices_;
};

bool matchesMatrix(Reading& reading) {
    const TableSample sample = sampleTable(reading);
    if (sample.rows.empty()) {
        return false;
    }
    const Likeness likeness = matrixLikeness(sample, findMatrixLayout(sample, reading.options.table.header));
    if (likeness == Likeness::RatherMatrix) {
        reading.warn("The table is square and was read as an adjacency matrix. If each row is an edge, use --format "
                     "edgelist.");
    } else if (likeness == Likeness::RatherEdges) {
        reading.warn("The table is square, but each row was read as an edge. If it is an adjacency matrix, use "
                     "--format matrix.");
    }
    return likeness >= Likeness::RatherMatrix;
}

} // namespace

const Format matrixFormat{"matrix", "Adjacency matrix", matchesMatrix,
                          [](Reading& reading) { MatrixReader(reading).read(); }};

} // namespace divscope::io
