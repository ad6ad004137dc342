#include "core/setup/samples.h"
#include "core/setup/setting_text.h"
#include "core/store/workspace_format.h"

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

Workspace openSource(const Source& source, const Control& control) {
    Workspace workspace = openPath(source, control);
    if (!source.attributes.empty()) {
        workspace.dataset =
            std::make_shared<const Dataset>(joinAttributes(*workspace.dataset, source.attributes, control));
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
    const auto add = [&](const char* flag, const std::string& value) {
        if (!value.empty()) {
            arguments.insert(arguments.end(), {flag, value});
        }
    };
    // The command line counts columns from 1, which turns "no weights" into 0.
    const auto column = [](std::optional<int> index) { return index ? std::to_string(*index + 1) : ""; };
    const TableOptions& table = source.options.table;
    add("--format", source.options.format);
    if (const std::optional<char> mark = table.separator) {
        add("--separator", *mark == '\t' ? "tab" : *mark == ' ' ? "space" : std::string(1, *mark));
    }
    if (table.header) {
        add("--header", *table.header ? "yes" : "no");
    }
    add("--source-column", column(table.sourceColumn));
    add("--target-column", column(table.targetColumn));
    add("--weight-column", column(table.weightColumn));
    add("--attributes", source.attributes);
    if (source.defaults || source.path.starts_with(samplePrefix) || isWorkspace(source.path)) {
        arguments.emplace_back("--defaults");
    }
    return arguments;
}

} // namespace divscope
