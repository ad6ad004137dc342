#include "tests/ui/driven_window.h"
#include "ui/export/save.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QXmlStreamReader>

namespace divscope::ui {

using namespace testing;

/// Empty if the file is not well formed.
static QStringList textsOfSvg(const std::string& bytes) {
    QXmlStreamReader xml(QByteArray::fromStdString(bytes));
    QStringList texts;
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text") {
            texts << xml.readElementText();
        }
    }
    return xml.hasError() ? QStringList() : texts;
}

static bool showsColour(const QImage& image, const QColor& colour) {
    const auto* pixels = reinterpret_cast<const QRgb*>(image.constBits());
    return std::count(pixels, pixels + image.width() * image.height(), colour.rgb()) > 0;
}

static void waitForMessage(const QWidget& dialog, const QString& part) {
    QTRY_VERIFY2_WITH_TIMEOUT(textIn(dialog).contains(part), qPrintable(textIn(dialog)), 30'000);
}

class ExportTest : public QObject {
    Q_OBJECT
private slots:
    void aPictureHasItsSizeAWhiteGroundAndNoMarks() {
        const ScratchFolder folder;
        DrivenWindow app;
        app.trigger("dark");
        app.pane("counts").setFocus();
        app.press(Qt::Key_E, Qt::ControlModifier);
        const QWidget& dialog = app.dialog("exportDialog");
        pick(control<QComboBox>(dialog, "Unit"), "px");
        typeInto(control<QWidget>(dialog, "Width"), "1200");
        typeInto(control<QWidget>(dialog, "Height"), "700");
        click(control<QPushButton>(dialog, "Save…"));
        answerFileDialog(folder.path("counts"));
        waitForMessage(dialog, "Saved");
        const QImage image(QString::fromStdString(folder.path("counts.png")));
        QCOMPARE(image.size(), QSize(1200, 700));
        QCOMPARE(image.pixelColor(1, 698), QColor(Qt::white));
        QVERIFY(showsColour(image, sharedColour));
        QVERIFY(!showsColour(image, pickColour));

        click(control<QPushButton>(dialog, "Copy"));
        waitForMessage(dialog, "Copied");
        QCOMPARE(QGuiApplication::clipboard()->image(), image);
    }

    void everyViewIsATrueVectorDrawing() {
        DrivenWindow app("sample:sensors");
        for (const View& view : views()) {
            const std::string svg = renderFile(figureOf(view, app.scene()), {}, "svg");
            QVERIFY2(textsOfSvg(svg).size() > 3 && svg.find("<image") == std::string::npos, qPrintable(view.name));
            const std::string pdf = renderFile(figureOf(view, app.scene()), {}, "pdf");
            QVERIFY2(pdf.starts_with("%PDF") && pdf.find("/Subtype /Image") == std::string::npos,
                     qPrintable(view.name));
        }
    }

    void aLabelStaysTextInSvg() {
        const ScratchFolder folder;
        DrivenWindow app(folder.write("odd.csv", "from,to\n<a&b>,c\n"));
        QVERIFY(textsOfSvg(renderFile(figureOf(viewNamed("graph"), app.scene()), {}, "svg")).contains("<a&b>"));
    }

    void allViewsAndFramesGoToFreshFolders() {
        const ScratchFolder folder;
        DrivenWindow app;
        emit app.controller.exportRequested("counts");
        const QWidget& dialog = app.dialog("exportDialog");
        pick(control<QComboBox>(dialog, "Format"), "CSV");
        click(control<QPushButton>(dialog, "All views…"));
        answerFileDialog(folder.path());
        waitForMessage(dialog, "Saved " + QString::number(views().size()) + " files");
        VERIFY_MENTIONS(QString::fromStdString(folder.read("tiny-views/diversity.csv")), "9,24,30,6,7.75");

        pick(control<QComboBox>(dialog, "Format"), "SVG");
        typeInto(control<QWidget>(dialog, "Steps a frame"), "4");
        click(control<QPushButton>(dialog, "Frames…"));
        answerFileDialog(folder.path());
        waitForMessage(dialog, "Saved 4 files");
        QVERIFY(folder.read("tiny-frames/counts-0000.svg") != folder.read("tiny-frames/counts-0003.svg"));
    }

    void aPageThatCannotBeDrawnIsRefused() {
        VERIFY_MENTIONS(messageThrownBy([] { Page{{30'000, 1000}}.check(); }), "too large");
        VERIFY_MENTIONS(messageThrownBy([] { Page{{200, 100}}.check(); }), "too small for its font");
    }

    void dataLeavesByTheFileMenu() {
        const ScratchFolder folder;
        DrivenWindow app;
        app.press(Qt::Key_Home); // The files are of the finished run all the same.
        for (const auto& [name, file, part] : {std::tuple{"solutions", "a.json", "\"settings\""},
                                               {"counts", "b.csv", "D,4"},
                                               {"trace", "c.csv", "1,common,all,D"},
                                               {"sweep", "d.csv", "common,1,6,7.75,24,30"},
                                               {"graph", "e.graphml", "<graphml"}}) {
            app.trigger(QString("export-") + name);
            answerFileDialog(folder.path(file));
            app.settle();
            VERIFY_MENTIONS(QString::fromStdString(folder.read(file)), part);
        }
        app.trigger("copyCommand");
        VERIFY_MENTIONS(QGuiApplication::clipboard()->text(), "--constraint uniform:3 -r 4");
    }

    void aSaveThatFailsSaysSo() {
        const ScratchFolder folder;
        DrivenWindow app;
        app.press(Qt::Key_S, Qt::ControlModifier);
        answerFileDialog(folder.write("file", "") + "/below.divscope");
        app.settle();
        VERIFY_MENTIONS(textIn(app.window.banner()), "below.divscope");
        QVERIFY(app.window.banner().property("failure").toBool());
    }
};

DIVSCOPE_TEST(ExportTest)

} // namespace divscope::ui

#include "export_test.moc"
