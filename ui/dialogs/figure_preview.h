#pragma once

#include <QImage>
#include <QWidget>

#include <functional>

namespace divscope::ui {

/// Shows a picture in its middle, and asks for it again only when its size or invalidate() calls for that.
class FigurePreview final : public QWidget {
public:
    /// Gets the room in device pixels. A null image leaves the preview blank.
    using Renderer = std::function<QImage(QSize room)>;

    FigurePreview(const QString& name, Renderer render);
    void invalidate();

private:
    void paintEvent(QPaintEvent* event) override;

    Renderer render_;
    QImage image_;
    QSize room_;
};

} // namespace divscope::ui
