#include "ui/dialogs/figure_preview.h"

#include "ui/look/theme.h"

#include <QPainter>

namespace divscope::ui {

FigurePreview::FigurePreview(const QString& name, Renderer render) : render_(std::move(render)) {
    setAccessibleName(name);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(300, 200);
}

void FigurePreview::invalidate() {
    room_ = {};
    update();
}

void FigurePreview::paintEvent(QPaintEvent* /*event*/) {
    if (const QSize room = (size() - QSize(2, 2)) * devicePixelRatioF(); std::exchange(room_, room) != room) {
        image_ = render_(room);
        image_.setDevicePixelRatio(devicePixelRatioF());
    }
    if (!image_.isNull()) {
        QRect place(QPoint(), image_.deviceIndependentSize().toSize());
        place.moveCenter(rect().center());
        QPainter painter(this);
        painter.fillRect(place.adjusted(-1, -1, 1, 1), Theme::current().border);
        painter.drawImage(place.topLeft(), image_);
    }
}

} // namespace divscope::ui
