#pragma once

#include "divscope/io.h"

#include <QByteArray>
#include <QString>

namespace divscope::testing {

/// Writes a file into a folder that lasts as long as the program, and returns its path.
std::string scratchFile(const QByteArray& bytes, const QString& name = "graph");
/// The content of a file in tests/io/fixtures.
QByteArray fixture(const QString& name);
Dataset readBytes(const QByteArray& bytes, const ReadOptions& options = {});
/// The message of the Error that the work throws. Empty if it throws none.
QString errorOf(const std::function<void()>& work);

/// Such as "a-b b-c:2.5 d": the edges with their weights, then the isolated vertices.
QString edgesOf(const Graph& graph);
/// The values of an attribute in the order of the vertices, joined by commas.
QString valuesOf(const Graph& graph, const std::string& attribute);
QString warningsOf(const Dataset& dataset);

} // namespace divscope::testing

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString& whole = (text);                                                                                 \
        QVERIFY2(whole.contains(part), qPrintable("in: " + whole));                                                    \
    } while (false)
