#include "ui/widgets/rows_model.h"

#include "ui/look/theme.h"

#include <QHeaderView>

namespace divscope::ui {

void RowsModel::setRows(std::vector<Column> columns, int rows, ItemSource itemAt) {
    const bool sameShape = columns == columns_ && rows == rows_;
    if (!sameShape) {
        beginResetModel();
    }
    columns_ = std::move(columns);
    rows_ = rows;
    itemAt_ = std::move(itemAt);
    latestIndex_ = {};
    if (!sameShape) {
        endResetModel();
    } else if (rows_ > 0 && !columns_.empty()) {
        emit dataChanged(index(0, 0), index(rows_ - 1, columnCount() - 1));
    }
}

int RowsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

static QVariant alignmentOf(const std::vector<RowsModel::Column>& columns, int column) {
    // Flush right, a number would read as the start of the text that follows it.
    const bool beforeText = column + 1 < std::ssize(columns) && !columns[column + 1].numeric;
    const Qt::Alignment forNumber = beforeText ? Qt::AlignHCenter : Qt::AlignRight;
    return static_cast<int>(Qt::AlignVCenter | (columns[column].numeric ? forNumber : Qt::AlignLeft));
}

QVariant RowsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    if (std::exchange(latestIndex_, index) != index) {
        latestItem_ = itemAt_(index.row(), index.column());
    }
    const Item& item = latestItem_;
    switch (role) {
    case Qt::DisplayRole: return item.text;
    case Qt::EditRole: return columns_[index.column()].editable ? QVariant(item.text.toUInt()) : QVariant(item.text);
    case Qt::ToolTipRole: return item.tooltip.isEmpty() ? QVariant() : item.tooltip;
    case Qt::TextAlignmentRole: return alignmentOf(columns_, index.column());
    case Qt::CheckStateRole: return item.checked ? QVariant(*item.checked ? Qt::Checked : Qt::Unchecked) : QVariant();
    case Qt::BackgroundRole: return item.marked ? QVariant(withAlpha(pickColour, 0.2)) : QVariant();
    default: return {};
    }
}

QVariant RowsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section < 0 || section >= columnCount()) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return alignmentOf(columns_, section);
    }
    return role == Qt::DisplayRole ? columns_[section].title : QVariant();
}

Qt::ItemFlags RowsModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    flags.setFlag(Qt::ItemIsUserCheckable, data(index, Qt::CheckStateRole).isValid());
    return flags.setFlag(Qt::ItemIsEditable, index.isValid() && columns_[index.column()].editable);
}

bool RowsModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const bool tick = role == Qt::CheckStateRole;
    if (!flags(index).testFlag(tick ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable)) {
        return false;
    }
    emit edited(index.row(), tick ? static_cast<int>(value.toInt() == Qt::Checked) : value.toInt());
    return true;
}

QTableView* makeTable(RowsModel* model, const QString& name) {
    auto* table = new QTableView;
    model->setParent(table);
    table->setModel(model);
    table->setAccessibleName(name);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->verticalHeader()->hide();
    table->verticalHeader()->setMinimumSectionSize(16);
    table->verticalHeader()->setDefaultSectionSize(21);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setMinimumSectionSize(20);
    return table;
}

int selectedRow(const QTableView* table) {
    const QModelIndexList rows = table->selectionModel()->selectedRows();
    return rows.isEmpty() ? -1 : rows.first().row();
}

} // namespace divscope::ui
