#include "app/commands.h"
#include "app/console.h"
#include "app/job.h"
#include "core/text/words.h"

#include <algorithm>

namespace divscope::app {

ExitStatus infoCommand(const Request& request) {
    const Workspace workspace = openWithFlags(request, request.source);
    const Dataset& dataset = *workspace.dataset;
    const bool complement = workspace.settings.problem.complement;
    const Graph graph = complement ? Instance(workspace.dataset, {.complement = true}).graph() : dataset.graph;
    std::vector<std::string> attributes(graph.attributes().size());
    std::ranges::transform(graph.attributes(), attributes.begin(), &Attribute::name);

    if (request.json) {
        print(jsonDocument({{"name", Json::text(dataset.name)},
                            {"format", Json::text(dataset.format)},
                            {"vertices", Json::integer(graph.vertexCount())},
                            {"edges", Json::integer(std::ssize(graph.edges()))},
                            {"sets", dataset.sets ? Json::integer(dataset.sets->size()) : Json()},
                            {"items", dataset.sets ? Json::integer(dataset.sets->itemCount) : Json()},
                            {"complement", Json::boolean(complement)},
                            {"coordinates", Json::boolean(!graph.coordinates().empty())},
                            {"edge_weights", Json::boolean(!graph.edgeWeights().empty())},
                            {"attributes", Json::texts(attributes)},
                            {"warnings", Json::texts(dataset.warnings)}}));
        return ExitStatus::Done;
    }
    std::vector<std::vector<std::string>> rows{{"Name", dataset.name + (complement ? " (its complement)" : "")},
                                               {"Format", dataset.format}};
    if (dataset.sets) {
        rows.push_back({"Sets", std::to_string(dataset.sets->size())});
        rows.push_back({"Items", std::to_string(dataset.sets->itemCount)});
    } else {
        rows.push_back({"Vertices", std::to_string(graph.vertexCount()) +
                                        (graph.coordinates().empty() ? "" : ", with coordinates")});
        rows.push_back(
            {"Edges", std::to_string(graph.edges().size()) + (graph.edgeWeights().empty() ? "" : ", with weights")});
    }
    rows.push_back({"Attributes", attributes.empty() ? "none" : joinedWith(attributes, ", ")});
    printAligned(rows);
    return ExitStatus::Done;
}

} // namespace divscope::app
