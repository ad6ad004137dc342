#include "ui/figures/print.h"

#include "ui/figures/chart_plot.h"
#include "ui/figures/saved_painter.h"

#include <QCoreApplication>
#include <QPicture>

#include <future>

namespace divscope::ui {

static QPicture recordChart(Chart chart, const Canvas& canvas) {
    QPicture picture;
    QCPPainter recorder(&picture);
    recorder.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    ChartPlot().print(recorder, std::move(chart), canvas);
    recorder.end();
    return picture;
}

void printChart(QPainter& painter, Chart chart, const Canvas& canvas, const Control& control) {
    const auto recording = std::make_shared<std::packaged_task<QPicture()>>(
        [chart = std::move(chart), canvas]() mutable { return recordChart(std::move(chart), canvas); });
    std::future<QPicture> recorded = recording->get_future();
    QMetaObject::invokeMethod(QCoreApplication::instance(), [recording] { (*recording)(); });
    // The GUI thread may itself be waiting for this one to end, and has then asked it to stop.
    while (recorded.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready) {
        control.throwIfStopped();
    }
    const QPicture picture = recorded.get();

    // A picture scales itself by the device's resolution, which the painter has allowed for already.
    const SavedPainter saved(painter);
    painter.scale(static_cast<double>(picture.logicalDpiX()) / painter.device()->logicalDpiX(),
                  static_cast<double>(picture.logicalDpiY()) / painter.device()->logicalDpiY());
    painter.drawPicture(0, 0, picture);
}

} // namespace divscope::ui
