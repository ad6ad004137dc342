#pragma once

#include "ui/window/banner.h"
#include "ui/window/pane_board.h"
#include "ui/window/timeline.h"

namespace divscope::ui {

class WorkGuard;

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
    WorkGuard& guard() const { return *guard_; }
    /// The name of the pane that has the focus, or else of the layout's main one.
    QString activePane() const;
    /// As the user does, so that Plan also selects `refine`.
    void chooseLayout(LayoutId layout);
    void setDark(bool dark);

private:
    void connectRequests();
    void showTransport();
    void askForCurves();
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

    Controller& controller_;
    Banner* banner_ = nullptr;
    PaneBoard* board_ = nullptr;
    TimelineBar* timeline_ = nullptr;
    QWidget* transport_ = nullptr;
    int openExports_ = 0;
    std::unique_ptr<WorkGuard> guard_;
};

} // namespace divscope::ui
