#include "core/io/dataset.h"
#include "core/samples/samples.h"
#include "core/store/workspace_format.h"
#include "core/text/words.h"

#include <filesystem>

namespace divscope {

static Workspace openSample(std::string_view name) {
    const Sample& sample = sampleNamed(name);
    return {.dataset = std::make_shared<const Dataset>(
                Dataset{.name = sample.name, .format = std::string(sampleFormat), .graph = sample.generate()}),
            .settings = sample.settings,
            .note = sample.note};
}

static Workspace openPath(const Source& source, const Control& control) {
    if (source.path.starts_with(samplePrefix)) {
        return openSample(std::string_view(source.path).substr(samplePrefix.size()));
    }
    if (isWorkspace(source.path)) {
        return readWorkspace(source.path, control);
    }
    // What is left of a workspace must not pass for an edge list.
    if (std::error_code ignored; hasExtension(source.path, ".divscope") && source.options.format.empty() &&
                                 std::filesystem::is_regular_file(source.path, ignored)) {
        throw Error(source.path + ": this is not a workspace, or it is empty, damaged, unreadable or not in UTF-8.");
    }
    return {.dataset = std::make_shared<const Dataset>(readDataset(source.path, source.options, control))};
}

bool sameVertices(const Graph& a, const Graph& b) {
    bool same = a.vertexCount() == b.vertexCount();
    for (Element v = 0; same && v < a.vertexCount(); ++v) {
        same = a.label(v) == b.label(v);
    }
    return same;
}

Workspace afterRenaming(std::shared_ptr<const Dataset> dataset, Settings settings) {
    settings.problem.required.clear();
    settings.problem.forbidden.clear();
    return {.dataset = std::move(dataset), .settings = std::move(settings)};
}

Workspace openSource(const Source& source, const Control& control) {
    Workspace workspace = openPath(source, control);
    if (!source.attributes.empty()) {
        const auto joined =
            std::make_shared<const Dataset>(joinAttributes(*workspace.dataset, source.attributes, control));
        if (sameVertices(joined->graph, workspace.dataset->graph)) {
            workspace.dataset = joined;
        } else {
            workspace = afterRenaming(joined, workspace.settings);
        }
    }
    if (source.defaults) {
        workspace = {.dataset = workspace.dataset, .pinned = workspace.pinned};
    }
    try {
        checkRuns(workspace, control);
    } catch (const Error& error) {
        throw Error(source.path + ": a run in the workspace is damaged, or does not fit the graph. " + error.what());
    }
    return workspace;
}

std::vector<std::string> toArguments(const Source& source) {
    std::vector<std::string> arguments{source.path.starts_with('-') ? "./" + source.path : source.path};
    std::ranges::copy(io::flagsOf(source.options), std::back_inserter(arguments));
    if (!source.attributes.empty()) {
        arguments.insert(arguments.end(), {"--attributes", source.attributes});
    }
    if (source.defaults || source.path.starts_with(samplePrefix) || isWorkspace(source.path)) {
        arguments.emplace_back("--defaults");
    }
    return arguments;
}

} // namespace divscope
