#pragma once

#include <QAbstractTableModel>
#include <QTableView>

#include <functional>
#include <optional>

namespace divscope::ui {

/// Every table in the window. It shows a snapshot, so it stays valid whatever happens to the scene.
class RowsModel final : public QAbstractTableModel {
    Q_OBJECT
public:
    struct Column {
        QString title;
        bool numeric = false;
        bool editable = false; ///< As a whole number.
        bool operator==(const Column&) const = default;
    };
    struct Item {
        QString text{};
        QString tooltip{};
        std::optional<bool> checked{};
        bool marked = false; ///< Tinted like the latest pick.
    };
    /// It must own all that it reads.
    using ItemSource = std::function<Item(int row, int column)>;

    using QAbstractTableModel::QAbstractTableModel;

    /// Keeps the views' selection and scrolling while the shape stays the same.
    void setRows(std::vector<Column> columns, int rows, ItemSource itemAt);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// A tick as 0 or 1, or an edited number. The owner answers with setRows().
    void edited(int row, int value);

private:
    std::vector<Column> columns_;
    int rows_ = 0;
    ItemSource itemAt_;
    /// A view asks for each role of a cell in turn.
    mutable QModelIndex latestIndex_;
    mutable Item latestItem_;
};

/// Takes ownership of the model.
QTableView* makeTable(RowsModel* model, const QString& name);
/// −1 for none.
int selectedRow(const QTableView* table);

} // namespace divscope::ui
