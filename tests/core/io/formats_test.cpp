#include "tests/core/io/readable.h"
#include "tests/support/test_main.h"

#include <QDir>

namespace divscope::testing {

class FormatsTest : public QObject {
    Q_OBJECT

private slots:
    /// A fixture is named GRAPH.FORMAT.VARIANT, and is read without that name.
    void oneGraphInEveryFormat_data() {
        QTest::addColumn<QString>("name");
        for (const QString& name : QDir(DIVSCOPE_SOURCE_DIR "/tests/core/io/fixtures").entryList({"n*", "placed.*"})) {
            QTest::newRow(qPrintable(name)) << name;
        }
    }
    void oneGraphInEveryFormat() {
        QFETCH(QString, name);
        const std::string format = name.section('.', 1, 1).toStdString();
        const QString edges = name.startsWith("numbered") ? "1-2 1-3 2-3 2-10 3-4 3-7 3-9 4-5 5-6 6-7 7-8 8-9 9-10"
                                                          : "Ana-Bo Li:2 Ana-Zoë:1.5 Bo Li-Cy:0.25 Bo Li-Zoë:3";
        const Dataset dataset = readBytes(fixture(name));
        QCOMPARE(dataset.format, format);
        QCOMPARE(edgesOf(dataset.graph), edges);
        QCOMPARE(edgesOf(readBytes(fixture(name), {.format = format}).graph), edges);
        if (name.startsWith("placed")) {
            QCOMPARE(valuesOf(dataset.graph, "team"), "red,blue,blue,red");
            QVERIFY(
                std::ranges::equal(dataset.graph.coordinates(), std::vector<Point>{{1, 0}, {1, 2}, {3, 2}, {0, 0}}));
        }
    }

    void variants_data() {
        addReadableColumns();
        addReadable("upper case", "P EDGE 3 1\nE 1 2\n", "dimacs", "1-2 3");
        addReadable("from 0", "p edge 3 1\ne 0 1\n", "dimacs", "0-1 2", "from 0");
        addReadable("both directions counted", "p edge 2 2\ne 1 2\n", "dimacs", "1-2", "both directions");
        addReadable("arcs", "p sp 2 1\na 1 2 7\n", "dimacs", "1-2:7", "directions");
        const QByteArray banner = "%MatrixMarket matrix coordinate pattern symmetric\n";
        addReadable("mtx title", "Roads\n%" + banner + "3 3 1\n2 1\n", "mtx", "1-2 3", "1 line above the header");
        addReadable("DIMACS title", "My roads, 2020\nc x\np edge 3 1\ne 1 2\n", "dimacs", "1-2 3",
                    "\"My roads, 2020\"");
        addReadable("PACE title", "Roads\np ds 3 1\n1 2\n", "pace", "1-2 3", "1 line above the header");
        addReadable("single %", banner + "3 3 1\n2 1\n", "mtx", "1-2 3");
        addReadable("no size line", banner + "2 1\n5 2\n", "mtx", "1-2 2-5", "no size line");
        addReadable("commented size", banner + "% 3 3 1\n2 1\n", "mtx", "1-2 3", "is a comment");
        addReadable("dense", "%%MatrixMarket matrix array real symmetric\n2 2\n0\n2.5\n0\n", "mtx", "1-2:2.5");
        addReadable("not square", "%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 2\n", "mtx", "c2-r1 c1",
                    "bipartite");
        addReadable("blank METIS line", "4 2\n3\n\n1 4\n3\n", "metis", "1-3 3-4 2");
        addReadable("METIS weights", "3 2 011\n5 2 7\n6 1 7 3 8\n4 2 8\n", "metis", "1-2:7 2-3:8");
        addReadable("no vertex lines", "*vertices 3\n*arcs\n1 2\n", "pajek", "1-2 3", "directions");
        addReadable("two modes", "*Vertices 3 1\n1 a\n2 b\n3 c\n*Matrix\n1 0\n", "pajek", "a-b c");
        addReadable("Pajek labels", "*Vertices 2\n1 \"a\"\n2 \"a\"\n*Edges\n1 2\n", "pajek", "a (1)-a (2)", "share");
        addReadable("no labels", "graph\n[\nnode\n[\nid 0\n]\nnode [ id 9 ] edge [ source 0 target 9 ] ]", "gml",
                    "0-9");
        addReadable("GML labels", "graph [ node [ id 1 label \"a\" ] node [ id 2 label \"a\" ] ]", "gml", "a (1) a (2)",
                    "share");
        addReadable("GEXF labels", "<gexf><node id='1' label='a'/><node id='2' label='a'/></gexf>", "gexf",
                    "a (1) a (2)", "share");
        addReadable("groups",
                    "<graphml><graph><node id='g'><graph><node id='a'/></graph></node><node id='b'/>"
                    "<edge source='a' target='b'/></graph></graphml>",
                    "graphml", "a-b g", "Flattened 1 group");
        addReadable("undeclared", "<graphml><graph><edge source='a' target='b'/></graph></graphml>", "graphml", "a-b",
                    "only edges mention");
        addReadable("declared encoding", "<?xml version='1.0' encoding='KOI8-R'?><gexf><node id='\xF1'/></gexf>",
                    "gexf", "Я");
    }
    void variants() { verifyReadable(); }

    void waterNetwork() {
        const Graph graph = readBytes(fixture("water.epanet.inp")).graph;
        QCOMPARE(edgesOf(graph), "J1-J2:100 J1-R:1");
        QCOMPARE(valuesOf(graph, "type"), "junction,junction,reservoir");
        QCOMPARE(valuesOf(graph, "demand"), "5,0,0");
        QVERIFY(graph.coordinates()[2] == (Point{0, 2}));
    }

    void pajekDropsPositionsThatAllCoincide() {
        QVERIFY(readBytes("*vertices 2\n1 a 0.0 0.0 ellipse\n2 b 0.0 0.0 ellipse\n").graph.coordinates().empty());
    }

    void setCover() {
        for (const char* name : {"sets.scp.txt", "sets.scp.rail"}) {
            const Dataset dataset = readBytes(fixture(name));
            QCOMPARE(dataset.format, "scp");
            QVERIFY(*dataset.sets == (SetSystem{3, {0, 1, 3, 4, 6}, {0, 0, 1, 1, 1, 2}}));
            QCOMPARE(valuesOf(dataset.graph, "cost"), "5,6,7,8");
        }
    }

    void hintsAtTheComplementOfADenseGraph() {
        VERIFY_MENTIONS(warningsOf(readBytes((QByteArray("1 ").repeated(20) + '\n').repeated(20))), "--complement");
    }

    void publicFilesGiveTheirCounts() {
        SKIP_WITHOUT_SHARED_DATA();
        QFile index(QString::fromStdString(sharedPath("data/INDEX.tsv")));
        QVERIFY(index.open(QIODevice::ReadOnly));
        const QList<QByteArray> lines = index.readAll().trimmed().split('\n').mid(1);
        QVERIFY(lines.size() > 40);
        for (const QByteArray& line : lines) {
            const QList<QByteArray> cells = line.split('\t');
            const std::string path = sharedPath("data/" + cells[0].toStdString());
            if (path.ends_with(".dot") || path.ends_with(".g6")) {
                VERIFY_MENTIONS(messageThrownBy([&] { readDataset(path); }), "Convert it");
            } else if (cells[2] != "n/a") {
                const Graph graph = readDataset(path).graph;
                QCOMPARE(cells[0] + ' ' + QByteArray::number(graph.vertexCount()) + ' ' +
                             QByteArray::number(graph.edges().size()),
                         cells.first(3).join(' '));
            }
        }
        const SetSystem sets = *readDataset(sharedPath("data/real/scp41.txt")).sets;
        QCOMPARE(std::tuple(sets.itemCount, sets.size(), sets.items.size()), std::tuple(200, 1000, std::size_t{4009}));
    }

    void publicTwinsAreOneGraph() {
        SKIP_WITHOUT_SHARED_DATA();
        const auto edgesIn = [](const std::string& file) {
            return edgesOf(readDataset(sharedPath("data/" + file)).graph);
        };
        QCOMPARE(edgesIn("real/keller4.clq.b"), edgesIn("formats/dimacs/keller4.clq"));
        QCOMPARE(edgesIn("bhoslib/frb30-15-1.mtx"), edgesIn("bhoslib/frb30-15-1.clq"));
        QCOMPARE(edgesOf(readDataset(sharedPath("data/bhoslib/frb30-15-1.clq")).graph.complement()),
                 edgesIn("bhoslib/frb30-15-1.mis"));
    }
};

DIVSCOPE_TEST(FormatsTest)

} // namespace divscope::testing

#include "formats_test.moc"
