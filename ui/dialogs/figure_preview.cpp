#include "ui/dialogs/figure_preview.h"

#include "ui/look/theme.h"

#include <QPainter>

namespace divscope::ui {

FigurePreview::FigurePreview(const QString& name, std::function<Renderer()> prepare) : prepare_(std::move(prepare)) {
    setAccessibleName(name);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(300, 200);
}

void FigurePreview::invalidate() {
    room_ = {};
    update();
}

void FigurePreview::render() {
    rendering_ = true;
    job_.start(
        {},
        [this, renderer = prepare_(), room = room_](const Reporter& reporter) {
            reporter.post([this, image = renderer(room, reporter.control())] { display(image); });
        },
        [this](const std::exception&) { display({}); });
}

void FigurePreview::display(QImage image) {
    rendering_ = false;
    image_ = std::move(image);
    image_.setDevicePixelRatio(devicePixelRatioF());
    update();
}

void FigurePreview::paintEvent(QPaintEvent* /*event*/) {
    // A picture under way is left to finish, or a stream of changes would never let one be seen.
    const QSize room = (size() - QSize(2, 2)) * devicePixelRatioF();
    if (!rendering_ && std::exchange(room_, room) != room) {
        render();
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
