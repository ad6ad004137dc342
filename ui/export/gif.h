#pragma once

#include <QImage>

#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

struct st_gif;

namespace divscope::ui {

/// Encodes a looping GIF in memory. Each frame stores only what differs from the one before.
class GifWriter {
public:
    /// Throws Error, as do the others.
    explicit GifWriter(QSize size);
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;
    ~GifWriter();

    /// The image is opaque, of the writer's size, and has 32 bits a pixel.
    void addFrame(const QImage& image, int centiseconds);
    /// The bytes of the file. Nothing can be added afterwards.
    std::string finish();

private:
    void learnColours(const QImage& image);

    std::string bytes_;
    st_gif* gif_ = nullptr;
    /// It only grows, so that a pixel which stays the same keeps its colour.
    std::vector<QRgb> palette_;
    std::unordered_map<QRgb, std::uint8_t> indexOf_;
};

} // namespace divscope::ui
