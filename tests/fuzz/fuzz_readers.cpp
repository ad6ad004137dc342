// Any bytes must give either a sound graph or an Error, whether the format is detected or given.
#include "core/io/archive.h"
#include "core/io/dataset.h"
#include "core/io/encoding.h"
#include "core/io/formats/formats.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>

namespace divscope::io {
namespace {

void require(bool condition) {
    if (!condition) {
        std::abort();
    }
}

void checkGraph(const Graph& graph) {
    for (Element v = 0; v < graph.vertexCount(); ++v) {
        require(!graph.label(v).empty() && validUtf8(graph.label(v)) == graph.label(v));
        require(graph.find(graph.label(v)) == v);
    }
    const std::span<const Edge> edges = graph.edges();
    require(std::ranges::adjacent_find(edges, std::greater_equal()) == edges.end());
    require(std::ranges::all_of(edges, [&](Edge e) { return 0 <= e.u && e.u < e.v && e.v < graph.vertexCount(); }));
    require(graph.edgeWeights().empty() || graph.edgeWeights().size() == edges.size());
    require(graph.coordinates().empty() || std::ssize(graph.coordinates()) == graph.vertexCount());
    require(std::ranges::all_of(graph.coordinates(), [](Point p) { return std::isfinite(p.x) && std::isfinite(p.y); }));
    for (const Attribute& attribute : graph.attributes()) {
        require(!attribute.name.empty() && std::ssize(attribute.values) == graph.vertexCount());
    }
}

void checkOutcome(const std::function<Graph(Reading&)>& read) {
    try {
        Reading reading;
        checkGraph(read(reading));
    } catch (const Error& error) {
        require(error.what()[0] != '\0');
    }
}

Graph graphToJoin() {
    GraphBuilder builder;
    for (const char* label : {"1", "2", "Ana"}) {
        builder.setAttribute(builder.vertex(label), "id", std::string("n") + label);
    }
    builder.addEdge(0, 1);
    return builder.build();
}

void fuzz(const FileContent& file) {
    checkOutcome([&](Reading& reading) {
        FileContent content = file;
        unpack(content, {});
        return parseContent(content, reading).graph;
    });
    // The size picks the options, so that the input stays a plain file.
    const std::size_t choice = file.bytes.size();
    checkOutcome([&](Reading& reading) {
        reading.options.format = allFormats()[choice % allFormats().size()]->name;
        reading.options.table.header = choice % 4 < 2 ? std::nullopt : std::optional(choice % 4 == 2);
        reading.options.table.separator = choice % 7 < 4 ? std::nullopt : std::optional(" ,\t"[choice % 7 - 4]);
        return parseContent(file, reading).graph;
    });
    checkOutcome([&](Reading& reading) { return joinContent(graphToJoin(), file, reading); });
}

} // namespace
} // namespace divscope::io

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    // Some extensions settle a doubt about the format.
    constexpr std::array names{"g", "g.txt", "g.csv", "g.graph", "g.metis", "g.mtx", "g.gml", "g.clq", "g.b"};
    divscope::io::fuzz({.bytes = std::string(data, data + size), .name = names[size / 2 % names.size()]});
    return 0;
}
