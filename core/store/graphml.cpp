#include "core/store/results.h"

#include <QXmlStreamWriter>

#include <set>

namespace divscope {
namespace {

/// XML 1.0 cannot hold control characters, not even escaped.
QString xmlSafe(const std::string& text) {
    QString safe = QString::fromStdString(text);
    for (QChar& c : safe) {
        if ((c.unicode() < 0x20 && c != u'\t' && c != u'\n' && c != u'\r') || c.unicode() >= 0xFFFE) {
            c = QChar::ReplacementCharacter;
        }
    }
    return safe;
}

class GraphMlWriter {
public:
    GraphMlWriter(const Instance& instance, const Cursor& cursor)
        : graph_(instance.graph()), onEdges_(instance.settings().onEdges()), holders_(cursor.counts().size()),
          r_(static_cast<int>(cursor.solutions().size())), xml_(&bytes_) {
        for (int solution = 0; solution < r_; ++solution) {
            for (const Element element : cursor.solutions()[solution]) {
                holders_[element].push_back(solution + 1);
            }
        }
    }

    std::string write() && {
        xml_.setAutoFormatting(true);
        xml_.setAutoFormattingIndent(1);
        xml_.writeStartDocument();
        xml_.writeStartElement("graphml");
        xml_.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
        writeKeys();
        xml_.writeStartElement("graph");
        xml_.writeAttribute("edgedefault", "undirected");
        for (Element vertex = 0; vertex < graph_.vertexCount(); ++vertex) {
            writeNode(vertex);
        }
        for (Element edge = 0; edge < std::ssize(graph_.edges()); ++edge) {
            writeEdge(edge);
        }
        xml_.writeEndDocument();
        return bytes_.toStdString();
    }

private:
    static QString numbered(const char* prefix, std::int64_t number) { return prefix + QString::number(number); }

    /// Gephi takes keys with the same name for one, so a name that is taken gets a mark.
    void writeKey(const QString& id, bool forEdges, QString name, const char* type, const char* fallback = nullptr) {
        while (!names_.emplace(forEdges, name.toLower()).second) {
            name += "_original";
        }
        xml_.writeStartElement("key");
        xml_.writeAttribute("id", id);
        xml_.writeAttribute("for", forEdges ? "edge" : "node");
        xml_.writeAttribute("attr.name", name);
        xml_.writeAttribute("attr.type", type);
        if (fallback != nullptr) {
            xml_.writeTextElement("default", fallback);
        }
        xml_.writeEndElement();
    }

    void writeKeys() {
        writeKey("label", false, "label", "string");
        if (!graph_.coordinates().empty()) {
            writeKey("x", false, "x", "double");
            writeKey("y", false, "y", "double");
        }
        if (!graph_.edgeWeights().empty()) {
            writeKey("weight", true, "weight", "double");
        }
        writeKey("n_v", onEdges_, "n_v", "int");
        writeKey("solutions", onEdges_, "solutions", "string");
        for (int solution = 1; solution <= r_; ++solution) {
            writeKey(numbered("s", solution), onEdges_, numbered("in_solution_", solution), "boolean", "false");
        }
        for (int i = 0; i < std::ssize(graph_.attributes()); ++i) {
            writeKey(numbered("a", i), false, xmlSafe(graph_.attributes()[i].name), "string");
        }
    }

    void writeData(const QString& key, const std::string& value) {
        if (!value.empty()) {
            xml_.writeStartElement("data");
            xml_.writeAttribute("key", key);
            xml_.writeCharacters(xmlSafe(value));
            xml_.writeEndElement();
        }
    }

    void writeMembership(Element element) {
        writeData("n_v", std::to_string(holders_[element].size()));
        std::string list;
        for (const int solution : holders_[element]) {
            list += (list.empty() ? "" : " ") + std::to_string(solution);
            writeData(numbered("s", solution), "true");
        }
        writeData("solutions", list);
    }

    void writeNode(Element vertex) {
        xml_.writeStartElement("node");
        xml_.writeAttribute("id", numbered("n", vertex));
        writeData("label", graph_.label(vertex));
        if (!graph_.coordinates().empty()) {
            writeData("x", numberText(graph_.coordinates()[vertex].x));
            writeData("y", numberText(graph_.coordinates()[vertex].y));
        }
        for (int i = 0; i < std::ssize(graph_.attributes()); ++i) {
            writeData(numbered("a", i), graph_.attributes()[i].values[vertex]);
        }
        if (!onEdges_) {
            writeMembership(vertex);
        }
        xml_.writeEndElement();
    }

    void writeEdge(Element edge) {
        xml_.writeStartElement("edge");
        xml_.writeAttribute("source", numbered("n", graph_.edges()[edge].u));
        xml_.writeAttribute("target", numbered("n", graph_.edges()[edge].v));
        if (!graph_.edgeWeights().empty()) {
            writeData("weight", numberText(graph_.edgeWeights()[edge]));
        }
        if (onEdges_) {
            writeMembership(edge);
        }
        xml_.writeEndElement();
    }

    const Graph& graph_;
    bool onEdges_;
    std::vector<std::vector<int>> holders_;
    int r_;
    std::set<std::pair<bool, QString>> names_;
    QByteArray bytes_;
    QXmlStreamWriter xml_;
};

} // namespace

std::string toGraphMl(const Instance& instance, const Cursor& cursor) {
    return GraphMlWriter(instance, cursor).write();
}

} // namespace divscope
