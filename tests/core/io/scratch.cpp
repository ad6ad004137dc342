#include "tests/core/io/scratch.h"

#include <QFile>
#include <QStringList>
#include <QTemporaryDir>

namespace divscope::testing {

std::string scratchFile(const QByteArray& bytes, const QString& name) {
    static const QTemporaryDir folder;
    QFile file(folder.filePath(name));
    file.remove(); // Some file systems wait for the disk when a file is overwritten.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
        qFatal("Cannot write %s", qPrintable(file.fileName()));
    }
    return file.fileName().toStdString();
}

QByteArray fixture(const QString& name) {
    QFile file(DIVSCOPE_SOURCE_DIR "/tests/core/io/fixtures/" + name);
    if (!file.open(QIODevice::ReadOnly)) {
        qFatal("Cannot read %s", qPrintable(file.fileName()));
    }
    return file.readAll();
}

Dataset readBytes(const QByteArray& bytes, const ReadOptions& options) {
    return readDataset(scratchFile(bytes), options);
}

QString edgesOf(const Graph& graph) {
    QStringList parts;
    for (const Edge& edge : graph.edges()) {
        const QString weight =
            graph.edgeWeights().empty() ? "" : ':' + QString::number(graph.edgeWeights()[parts.size()]);
        parts << QString::fromStdString(graph.label(edge.u) + '-' + graph.label(edge.v)) + weight;
    }
    for (Element v = 0; v < graph.vertexCount(); ++v) {
        if (graph.neighbours(v).empty()) {
            parts << QString::fromStdString(graph.label(v));
        }
    }
    return parts.join(' ');
}

static QString joined(const std::vector<std::string>& texts, char separator) {
    QStringList parts;
    for (const std::string& text : texts) {
        parts << QString::fromStdString(text);
    }
    return parts.join(separator);
}

QString valuesOf(const Graph& graph, const std::string& attribute) {
    const auto found = std::ranges::find(graph.attributes(), attribute, &Attribute::name);
    return found == graph.attributes().end() ? "no such attribute" : joined(found->values, ',');
}

QString warningsOf(const Dataset& dataset) {
    return joined(dataset.warnings, ' ');
}

} // namespace divscope::testing
