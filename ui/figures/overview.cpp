#include "ui/figures/charts.h"
#include "ui/figures/print.h"
#include "ui/figures/saved_painter.h"

#include <qcustomplot.h>

namespace divscope::ui {

void paintOverview(QCPPainter& painter, const Scene& scene, const Canvas& canvas, const Control& control) {
    const auto place = [&](Chart (*chartOf)(const Scene&, const Canvas&), const QRect& box) {
        const Canvas part{canvas.theme, box.size(), canvas.marks};
        const SavedPainter saved(painter);
        painter.translate(box.topLeft());
        printChart(painter, chartOf(scene, part), part, control);
    };
    const int width = canvas.size.width();
    const int upper = canvas.size.height() * 2 / 5;
    const int lower = canvas.size.height() - upper;
    place(countsChart, {0, 0, width, upper});
    place(tradeOffChart, {0, upper, width / 2, lower});
    place(diversityChart, {width / 2, upper, width - width / 2, lower});
}

} // namespace divscope::ui
