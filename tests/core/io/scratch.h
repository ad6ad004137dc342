#pragma once

#include "divscope/io.h"
#include "tests/support/scratch.h"

#include <QByteArray>
#include <QString>

namespace divscope::testing {

/// Writes a file into a folder that lasts as long as the program, and returns its path.
std::string scratchFile(const QByteArray& bytes, const QString& name = "graph");
/// The content of a file in tests/core/io/fixtures.
QByteArray fixture(const QString& name);
Dataset readBytes(const QByteArray& bytes, const ReadOptions& options = {});

/// Such as "a-b b-c:2.5 d": the edges with their weights, then the isolated vertices.
QString edgesOf(const Graph& graph);
/// The values of an attribute in the order of the vertices, joined by commas.
QString valuesOf(const Graph& graph, const std::string& attribute);
QString warningsOf(const Dataset& dataset);

} // namespace divscope::testing
