#include "ui/export/page.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <qcustomplot.h>

namespace divscope::ui {

constexpr double pointsPerInch = 72;

/// The page in the pixels of the theme's font.
static QSizeF layoutSizeOf(const Page& page) {
    return QSizeF(page.pixels) * Theme::paper().font.pixelSize() / (page.fontPoints / pointsPerInch * page.dpi);
}

Page Page::ofMillimetres(QSizeF size, int dpi, double fontPoints) {
    return {(size / millimetresPerInch * dpi).toSize(), dpi, fontPoints};
}

void Page::check() const {
    constexpr int longestSide = 20'000;
    constexpr std::int64_t mostPixels = 150'000'000;
    if (pixels.isEmpty() || dpi <= 0 || !(fontPoints > 0)) {
        throw Error("The figure's width, height, DPI and font size must all be above 0.");
    }
    const QSizeF layout = layoutSizeOf(*this);
    if (std::max(pixels.width(), pixels.height()) > longestSide ||
        std::int64_t{pixels.width()} * pixels.height() > mostPixels) {
        throw Error("The figure is too large: at most 20,000 pixels a side, and 150 million in all.");
    }
    if (layout.width() < 160 || layout.height() < 120) {
        throw Error("The figure is too small for its font. Make it larger, or the font or the DPI smaller.");
    }
    if (std::max(layout.width(), layout.height()) > longestSide) {
        throw Error("The font is too small for a figure of this size.");
    }
}

Page studyPage(int rows) {
    constexpr double tallest = 1600;
    return Page::ofMillimetres({180, std::min(14 + 27.0 * rows, tallest)}, 300, 6.5);
}

static void paintPage(QPaintDevice& device, QSizeF extent, const Figure& figure, const Page& page) {
    const QSizeF layout = layoutSizeOf(page);
    QCPPainter painter(&device);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    painter.fillRect(QRectF({}, extent), Qt::white);
    painter.scale(extent.width() / layout.width(), extent.height() / layout.height());
    figure(painter, {qFloor(layout.width()), qFloor(layout.height())}, Theme::paper());
}

QImage renderImage(const Figure& figure, const Page& page, int width) {
    page.check();
    const QSize size = width > 0 ? page.pixels * (static_cast<double>(width) / page.pixels.width()) : page.pixels;
    // With an alpha channel, text is smoothed in grey and not by the screen's subpixels.
    QImage image(size.expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull()) {
        throw Error("There is not enough memory for a picture of this size.");
    }
    paintPage(image, image.size(), figure, page);
    const int dotsPerMetre = qRound(page.dpi / millimetresPerInch * 1000);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return std::move(image).convertToFormat(QImage::Format_RGB32);
}

static void writePdf(QIODevice& out, const Figure& figure, const Page& page) {
    QPdfWriter pdf(&out);
    pdf.setCreator("DivScope " DIVSCOPE_VERSION);
    pdf.setPageSize(QPageSize(page.millimetres(), QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paintPage(pdf, QSizeF(pdf.width(), pdf.height()), figure, page);
}

static void writeSvg(QBuffer& out, const Figure& figure, const Page& page) {
    const QSizeF layout = layoutSizeOf(page);
    QSvgGenerator svg;
    svg.setOutputDevice(&out);
    svg.setResolution(page.dpi);
    svg.setSize(page.pixels);
    svg.setViewBox(QRectF({}, layout));
    svg.setTitle("DivScope figure");
    svg.setDescription({});
    paintPage(svg, layout, figure, page);
    // The file names its font and does not hold it, so say what will do in its place.
    out.buffer().replace("font-family=\"Inter\"", "font-family=\"Inter, Helvetica, Arial, sans-serif\"");
}

std::string renderFile(const Figure& figure, const Page& page, const QString& format) {
    page.check();
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    if (format == "pdf") {
        writePdf(out, figure, page);
    } else if (format == "svg") {
        writeSvg(out, figure, page);
    } else if (format != "png") {
        throw Error("The file's name must end in .png, .pdf or .svg, in .gif for an animation, or in .csv or .json for "
                    "the data.");
    } else if (!renderImage(figure, page).save(&out, "png")) {
        throw Error("The picture could not be encoded as PNG.");
    }
    return out.data().toStdString();
}

QString formatOfPath(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

bool isDataFormat(const QString& format) {
    return format == "csv" || format == "json";
}

} // namespace divscope::ui
