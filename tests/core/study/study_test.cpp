#include "core/samples/generators.h"
#include "core/study/study.h"
#include "tests/support/scratch.h"
#include "tests/support/test_main.h"

using namespace divscope;
using namespace divscope::testing;

class StudyTest : public QObject {
    Q_OBJECT

private slots:
    void generatedGraphsHaveThePapersSizes() {
        const std::vector<Dataset> graphs = generatedStudyGraphs();
        const std::vector<std::pair<int, double>> sizes{{450, 17'827}, {450, 17'874}, {595, 27'856}, {760, 41'314}};
        QCOMPARE(graphs.size(), sizes.size());
        for (std::size_t i = 0; i < sizes.size(); ++i) {
            QCOMPARE(graphs[i].graph.vertexCount(), sizes[i].first);
            QVERIFY(std::abs(static_cast<double>(graphs[i].graph.edges().size()) / sizes[i].second - 1) < 0.03);
        }
    }

    void theBestKnownIsNeverBelowARun() {
        const Graph graph = scaleFreeGraph(120, 1, 5);
        const std::vector<StudyCell> cells = runStudy({{.name = "tree.txt.gz", .graph = graph}}, 0);
        QCOMPARE(std::ssize(cells), 8);
        const StudyCell& cell = cells[4];
        QCOMPARE(cell.graph + " " + cell.constraint + " " + std::to_string(cell.r), "tree P10 20");
        const Problem problem(vertexCoverage(graph), degreeBlocks(graph, std::vector(10, 1)));
        QCOMPARE(cell.points, sweep(problem, 20));
        Value best = 0;
        for (const int r : {20, 100}) {
            for (const SweepPoint& point : sweep(problem, r)) {
                const auto run = point.algorithm == Algorithm::Common ? commonElements : representationLimit;
                const Trace trace = run(problem, r, static_cast<int>(point.parameter), {});
                best = std::max(best, std::ranges::max(Cursor(trace).values()));
            }
        }
        QCOMPARE(cell.bestKnown, best);
        QVERIFY(!cell.proven);
        const StudyCell searched = runStudy({{.graph = graph}}, 60)[4];
        QVERIFY(searched.proven && searched.bestKnown >= best);
    }

    void namesThatClashStayApart() {
        const Graph graph = gridGraph(5, 4);
        const auto cells = runStudy(
            {{"a.mis", "", graph}, {"a.clq", "", graph}, {"a.mis", "", graph}, {"out.euroroads", "", graph}}, 0);
        QCOMPARE(cells[0].graph + "|" + cells[8].graph + "|" + cells[16].graph + "|" + cells[24].graph,
                 "a.mis|a.clq|a.mis (2)|out.euroroads");
    }

    void theTableIsTheExpectedOne() {
        SKIP_WITHOUT_SHARED_DATA();
        std::vector<Dataset> graphs;
        for (const std::string name : {"frb30-15-1", "frb30-15-2", "frb35-17-1", "frb40-19-1"}) {
            graphs.push_back(readDataset(sharedPath("data/bhoslib/" + name + ".mis")));
        }
        const Table table = studyTable(runStudy(graphs, 0));
        const QStringList expected =
            QString::fromStdString(ScratchFolder::readAll(sharedPath("expected/study.csv"))).trimmed().split('\n');
        QCOMPARE(std::ssize(table.rows), expected.size() - 1);
        for (int i = 0; i < std::ssize(table.rows); ++i) {
            QStringList row = expected[i + 1].split(',');
            row[6] = QString::number(row[6].toDouble() / row[2].toDouble()); // The sum becomes the mean.
            for (int column = 0; column < 9; ++column) {
                QCOMPARE(QString::fromStdString(table.rows[i][column]), row[column]);
            }
        }
    }
};

DIVSCOPE_TEST(StudyTest)
#include "study_test.moc"
