#pragma once

#include "ui/window/banner.h"
#include "ui/window/pane_board.h"
#include "ui/window/timeline.h"

namespace divscope::ui {

/// Places the views of one controller, which must outlive it.
class MainWindow final : public QWidget {
    Q_OBJECT
public:
    explicit MainWindow(Controller& controller);
    ~MainWindow() override;

    Controller& controller() const { return controller_; }
    PaneBoard& board() const { return *board_; }
    Banner& banner() const { return *banner_; }
    TimelineBar& timeline() const { return *timeline_; }
    /// The name of the pane that has the focus, or else of the trade-off.
    QString activePane() const;
    void setDark(bool dark);

private:
    QLayout* makeHeader();
    void announceOpened();
    void announceFailure(const Source& source, const QString& message);
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

    Controller& controller_;
    Banner* banner_ = nullptr;
    PaneBoard* board_ = nullptr;
    TimelineBar* timeline_ = nullptr;
};

} // namespace divscope::ui
