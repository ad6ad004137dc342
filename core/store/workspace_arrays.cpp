#include "core/store/workspace_arrays.h"

#include "core/graph/stop_poll.h"
#include "core/store/workspace_format.h"

#include <utility>

namespace divscope {

template <class Values>
static Values takeArray(std::map<std::string, Values>& arrays, const std::string& name) {
    return std::exchange(arrays[name], {});
}

static void requireOfArrays(bool holds, const char* otherwise) {
    if (!holds) {
        throw Error(otherwise);
    }
}

static void addStoredEdges(GraphBuilder& builder, WorkspaceArrays& arrays, std::int64_t n, const Control& control) {
    const std::vector<std::int64_t> ends = takeArray(arrays.integers, "edges");
    const std::vector<double> weights = takeArray(arrays.numbers, "edge-weights");
    requireOfArrays(ends.size() % 2 == 0, "An edge has only one end.");
    requireOfArrays(weights.empty() || weights.size() == ends.size() / 2, "There is not one weight per edge.");
    StopPoll poll(control);
    Edge last;
    for (std::size_t i = 0; i < ends.size(); i += 2) {
        poll();
        requireOfArrays(0 <= ends[i] && ends[i] < ends[i + 1] && ends[i + 1] < n, "An edge has impossible ends.");
        const Edge edge{static_cast<Element>(ends[i]), static_cast<Element>(ends[i + 1])};
        requireOfArrays(std::exchange(last, edge) < edge, "The edges are out of order.");
        builder.addEdge(edge.u, edge.v, weights.empty() ? std::nullopt : std::optional(weights[i / 2]));
    }
}

Graph takeGraph(WorkspaceArrays& arrays, const std::vector<std::string>& attributeNames, const Control& control) {
    const std::vector<std::string> labels = takeArray(arrays.texts, "labels");
    const std::vector<double> coordinates = takeArray(arrays.numbers, "coordinates");
    requireOfArrays(!labels.empty(), "It has no vertices.");
    requireOfArrays(coordinates.empty() || coordinates.size() == 2 * labels.size(),
                    "There is not one position per vertex.");
    StopPoll poll(control);
    GraphBuilder builder;
    for (Element vertex = 0; vertex < std::ssize(labels); ++vertex) {
        poll();
        requireOfArrays(builder.vertex(labels[vertex]) == vertex, "Two vertices have the same label.");
        if (!coordinates.empty()) {
            builder.setPosition(vertex, {coordinates[2 * vertex], coordinates[2 * vertex + 1]});
        }
    }
    for (std::size_t column = 0; column < attributeNames.size(); ++column) {
        const std::vector<std::string> values = takeArray(arrays.texts, "attribute-" + std::to_string(column));
        requireOfArrays(values.size() == labels.size(), "An attribute has not one value per vertex.");
        for (Element vertex = 0; vertex < std::ssize(values); ++vertex) {
            poll();
            builder.setAttribute(vertex, attributeNames[column], values[vertex]);
        }
    }
    addStoredEdges(builder, arrays, std::ssize(labels), control);

    // Steps and breakpoints name vertices by their numbers, which must therefore not move.
    Graph graph = builder.build({.stop = control.stop});
    for (Element vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        requireOfArrays(graph.label(vertex) == labels[vertex], "The labels are out of order.");
    }
    return graph;
}

SetSystem takeSets(WorkspaceArrays& arrays, int setCount, int itemCount, const Control& control) {
    SetSystem sets{.itemCount = itemCount, .offsets = takeArray(arrays.integers, "set-offsets")};
    const std::vector<std::int64_t> items = takeArray(arrays.integers, "set-items");
    requireOfArrays(sets.size() == setCount && sets.offsets.front() == 0 && sets.offsets.back() == std::ssize(items) &&
                        std::ranges::is_sorted(sets.offsets),
                    "The offsets of the sets do not fit their items.");
    StopPoll poll(control);
    for (Element set = 0; set < setCount; ++set) {
        std::int64_t last = -1;
        for (std::int64_t i = sets.offsets[set]; i < sets.offsets[set + 1]; ++i) {
            poll();
            requireOfArrays(last < items[i] && items[i] < itemCount, "A set holds an impossible item.");
            last = items[i];
            sets.items.push_back(static_cast<std::int32_t>(last));
        }
    }
    return sets;
}

std::vector<Step> takeSteps(WorkspaceArrays& arrays, const std::string& name) {
    const std::vector<std::int64_t> parts = takeArray(arrays.integers, name);
    requireOfArrays(parts.size() % integersPerStep == 0, "A step is incomplete.");
    std::vector<Step> steps;
    for (std::size_t i = 0; i < parts.size(); i += integersPerStep) {
        requireOfArrays(parts[i] >= 0 && parts[i] <= static_cast<int>(Phase::Refine) &&
                            std::in_range<std::int16_t>(parts[i + 1]) && std::in_range<Element>(parts[i + 2]) &&
                            std::in_range<Element>(parts[i + 3]),
                        "A step is out of range.");
        steps.push_back({.gain = parts[i + 4],
                         .added = static_cast<Element>(parts[i + 2]),
                         .removed = static_cast<Element>(parts[i + 3]),
                         .solution = static_cast<std::int16_t>(parts[i + 1]),
                         .phase = static_cast<Phase>(parts[i])});
    }
    return steps;
}

} // namespace divscope
