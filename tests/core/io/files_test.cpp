#include "tests/core/io/scratch.h"
#include "tests/support/test_main.h"

#include <QStringEncoder>

#include <archive.h>
#include <archive_entry.h>
#include <sys/stat.h>

#include <fstream>
#include <thread>

namespace divscope::testing {

class FilesTest : public QObject {
    Q_OBJECT

    using Members = std::vector<std::pair<const char*, QByteArray>>;

    static QByteArray packed(const Members& members, int format, int filter = ARCHIVE_FILTER_NONE) {
        QByteArray bytes(1 << 20, '\0');
        std::size_t used = 0;
        archive* const writer = archive_write_new();
        archive_write_set_format(writer, format);
        archive_write_add_filter(writer, filter);
        archive_write_set_bytes_in_last_block(writer, 1);
        archive_write_open_memory(writer, bytes.data(), bytes.size(), &used);
        for (const auto& [name, content] : members) {
            archive_entry* const entry = archive_entry_new();
            archive_entry_set_pathname(entry, name);
            archive_entry_set_filetype(entry, AE_IFREG);
            archive_entry_set_size(entry, content.size());
            archive_write_header(writer, entry);
            archive_write_data(writer, content.data(), content.size());
            archive_entry_free(entry);
        }
        archive_write_free(writer);
        return bytes.first(static_cast<qsizetype>(used));
    }

    static QByteArray longPath() {
        QByteArray text;
        for (int i = 0; i < 100'000; ++i) {
            text += QByteArray::number(i) + ' ' + QByteArray::number(i + 1) + '\n';
        }
        return text;
    }

private slots:
    void encodingsAndLineEnds() {
        for (const char* name : {"named.edgelist.csv", "named.matrix.csv", "placed.pajek.paj", "placed.gexf.gexf"}) {
            const QString text = QString::fromUtf8(fixture(name));
            const auto encoded = [](const QString& plain, QStringEncoder::Encoding encoding) -> QByteArray {
                return QStringEncoder(encoding).encode(plain);
            };
            const QString marked = QChar(0xFEFF) + text;
            QByteArray mixed = text.toUtf8();
            mixed.replace(mixed.indexOf("ë"), 2, "\xEB");
            for (const QByteArray& bytes :
                 {marked.toUtf8(), encoded(marked, QStringEncoder::Utf16LE), encoded(marked, QStringEncoder::Utf16BE),
                  encoded(text, QStringEncoder::Utf16LE), encoded(marked, QStringEncoder::Utf32LE), text.toLatin1(),
                  mixed, text.normalized(QString::NormalizationForm_D).toUtf8(), text.toUtf8().replace(" ", "\u00A0"),
                  text.toUtf8().replace("\n", "\r\n"), text.toUtf8().replace("\n", "\r"),
                  text.toUtf8().replace("\n", "\n\n"), text.toUtf8().trimmed()}) {
                QCOMPARE(edgesOf(readBytes(bytes).graph), "Ana-Bo Li:2 Ana-Zoë:1.5 Bo Li-Cy:0.25 Bo Li-Zoë:3");
            }
        }
        const Dataset windows = readBytes("\x80,\x8A\n");
        QCOMPARE(edgesOf(windows.graph), "Š-€");
        VERIFY_MENTIONS(warningsOf(windows), "Windows-1252");
    }

    void archives() {
        for (const char* name : {"numbered.dimacs-bin.b", "named.edgelist.csv"}) {
            const Members file{{name, fixture(name)}};
            for (const QByteArray& bytes :
                 {packed(file, ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_GZIP),
                  packed(file, ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_BZIP2),
                  packed(file, ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_XZ),
                  packed(file, ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_ZSTD), packed(file, ARCHIVE_FORMAT_ZIP),
                  packed(file, ARCHIVE_FORMAT_TAR_USTAR, ARCHIVE_FILTER_BZIP2)}) {
                QCOMPARE(edgesOf(readBytes(bytes).graph), edgesOf(readBytes(fixture(name)).graph));
                VERIFY_MENTIONS(messageThrownBy([&] { readBytes(bytes.first(bytes.size() * 2 / 3)); }), "cut off");
            }
        }
    }

    void choosesTheGraphInAnArchive() {
        const auto zip = [](const Members& members) { return packed(members, ARCHIVE_FORMAT_ZIP); };
        const Dataset dataset =
            readBytes(zip({{"readme.html", "x"}, {"nodes.csv", "1,x\n"}, {"d/edges.csv", "1,2\n"}}));
        QCOMPARE(edgesOf(dataset.graph), "1-2");
        VERIFY_MENTIONS(warningsOf(dataset), "d/edges.csv");
        VERIFY_MENTIONS(messageThrownBy([&] { readBytes(zip({{"a.gml", "x"}, {"b.gml", "x"}})); }), "several files");
        VERIFY_MENTIONS(messageThrownBy([&] { readBytes(zip({{"xl/workbook.xml", "x"}})); }), "xlsx");
        QByteArray locked = zip({{"a", "1 2\n"}});
        for (const qsizetype flags : {qsizetype{6}, locked.indexOf("PK\x01\x02") + 8}) {
            locked[flags] = static_cast<char>(locked[flags] | 1);
        }
        VERIFY_MENTIONS(messageThrownBy([&] { readBytes(locked); }), "password");
        QByteArray nested = "1 2\n";
        for (int layer = 0; layer < 5; ++layer) {
            nested = zip({{"a", nested}});
        }
        VERIFY_MENTIONS(messageThrownBy([&] { readBytes(nested); }), "Too many archives");
    }

    void pipes() {
        const std::string path = scratchFile("") + ".pipe";
        QCOMPARE(::mkfifo(path.c_str(), 0600), 0);
        {
            const std::jthread writer([&path] { std::ofstream(path) << longPath().toStdString(); });
            QCOMPARE(readDataset(path).graph.edges().size(), 100'000U);
        }
        const std::stop_source source;
        const std::jthread canceller([&source] {
            QTest::qSleep(30);
            source.request_stop();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, readDataset(path, {}, {.stop = source.get_token()}));
    }

    void progressClimbsToOne() {
        std::vector<double> fractions;
        readDataset(scratchFile(longPath()), {}, {.progress = [&](double fraction) { fractions.push_back(fraction); }});
        QVERIFY(fractions.size() > 10 && fractions.front() >= 0 && std::ranges::is_sorted(fractions));
        QCOMPARE(fractions.back(), 1.0);
    }

    void cancelsInEveryPhase() {
        const std::string path = scratchFile(longPath());
        for (const double when : {0.0, 0.3, 0.75, 0.85}) {
            const std::stop_source source;
            int later = 0;
            const auto progress = [&](double fraction) { later += fraction > when && !source.request_stop() ? 1 : 0; };
            QVERIFY_THROWS_EXCEPTION(Cancelled,
                                     readDataset(path, {}, {.stop = source.get_token(), .progress = progress}));
            QCOMPARE(later, 0);
        }
    }
};

DIVSCOPE_TEST(FilesTest)

} // namespace divscope::testing

#include "files_test.moc"
