#include "core/graph/size_limits.h"
#include "core/settings/fields.h"
#include "core/store/workspace_arrays.h"
#include "core/store/workspace_format.h"
#include "core/text/numbers.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <filesystem>
#include <fstream>

namespace divscope {
namespace {

/// A value of the file, which throws Error when it is taken for what it is not.
class Stored {
public:
    Stored(QJsonValue value, const char* name) : value_(std::move(value)), name_(name) {}

    bool isNull() const { return value_.isNull(); }
    bool has(const char* key) const { return !value_[QLatin1String(key)].isUndefined(); }
    Stored operator[](const char* key) const { return {checked(value_.isObject())[QLatin1String(key)], key}; }
    std::string text() const { return checked(value_.isString()).toString().toStdString(); }
    double number() const { return checked(value_.isDouble()).toDouble(); }
    bool boolean() const { return checked(value_.isBool()).toBool(); }
    std::int64_t integer() const { return checked(value_.toInteger(0) == value_.toInteger(1)).toInteger(); }
    int between(std::int64_t low, std::int64_t high) const {
        return checked(integer() >= low && integer() <= high).toInt();
    }

    std::vector<Stored> items() const {
        std::vector<Stored> all;
        appendTo(all, std::identity());
        return all;
    }
    std::vector<std::string> texts() const {
        std::vector<std::string> all;
        appendTo(all, &Stored::text);
        return all;
    }
    template <class T, class Read>
    void appendTo(std::vector<T>& all, Read read) const {
        const QJsonArray array = checked(value_.isArray()).toArray();
        for (const auto& item : array) {
            all.push_back(std::invoke(read, Stored(item, name_)));
        }
    }

    const QJsonValue& checked(bool fits) const {
        if (!fits) {
            throw Error("\"" + std::string(name_) +
                        (value_.isUndefined() ? "\" is missing." : "\" has an impossible value."));
        }
        return value_;
    }

private:
    QJsonValue value_;
    const char* name_;
};

class WorkspaceLines {
public:
    WorkspaceLines(const std::string& path, const Control& control) : file_(path, std::ios::binary), control_(control) {
        std::error_code ignored;
        size_ = static_cast<double>(std::filesystem::file_size(path, ignored));
    }

    Stored next() {
        control_.throwIfStopped();
        ++number_;
        const bool read = static_cast<bool>(std::getline(file_, line_));
        QJsonParseError fault{};
        const QJsonDocument document = QJsonDocument::fromJson(QByteArray::fromStdString(line_), &fault);
        if (!read || !document.isObject()) {
            const std::string line = "line " + std::to_string(number_);
            const std::string cause = document.isNull() ? ": " + fault.errorString().toStdString() : "";
            throw Error(line_.find('\r') < line_.size() - 1 ? "Its lines must end in LF or CRLF."
                        : file_.eof()                       ? "It is cut off at " + line + "."
                                                            : "There is no JSON object on " + line + cause + ".");
        }
        done_ += static_cast<double>(line_.size());
        control_.report(0.7 * done_ / size_);
        return {document.object(), "line"};
    }

    WorkspaceArrays arrays() {
        WorkspaceArrays all;
        Stored line = next();
        for (; !line.has("end"); line = next()) {
            const std::string name = line["array"].text();
            if (line.has("integers")) {
                line["integers"].appendTo(all.integers[name], &Stored::integer);
            } else if (line.has("numbers")) {
                line["numbers"].appendTo(all.numbers[name], &Stored::number);
            } else {
                line["texts"].appendTo(all.texts[name], &Stored::text);
            }
        }
        if (line["end"].integer() != number_ || !(file_ >> std::ws).eof()) {
            throw Error("Lines were added or taken out.");
        }
        return all;
    }

private:
    std::ifstream file_;
    const Control& control_;
    std::string line_;
    std::int64_t number_ = 0;
    double size_ = 0;
    double done_ = 0;
};

SettingField::Texts storedTexts(const Stored& value, SettingField::Type type) {
    if (value.isNull()) {
        return {};
    }
    switch (type) {
    case SettingField::Type::Switch: return {value.boolean() ? "true" : "false"};
    case SettingField::Type::Number: return {numberText(value.number())};
    case SettingField::Type::Text: return {value.text()};
    case SettingField::Type::List: break;
    }
    return value.texts();
}

Settings storedSettings(const Stored& stored) {
    Settings settings;
    for (const SettingField& field : settingFields()) {
        field.set(settings, storedTexts(stored[field.name.c_str()], field.type));
    }
    checkRanges(settings);
    return settings;
}

/// Needs no Instance, since a workspace may be saved while its settings are in error.
std::int64_t elementCountOf(const Graph& graph, const ProblemSettings& settings) {
    const std::int64_t n = graph.vertexCount();
    const std::int64_t edges = std::ssize(graph.edges());
    return !settings.onEdges() ? n : settings.complement ? n * (n - 1) / 2 - edges : edges;
}

std::shared_ptr<const Trace> storedTrace(const Stored& run, const Graph& graph, const Settings& settings,
                                         std::vector<Step> steps) {
    const std::string greedy = run["greedy"].text();
    run["greedy"].checked(greedy == nameOf(Algorithm::Common) || greedy == nameOf(Algorithm::Limit));
    return std::make_shared<const Trace>(
        Trace{.elementCount = static_cast<int>(elementCountOf(graph, settings.problem)),
              .r = settings.r,
              .greedy = greedy == nameOf(Algorithm::Common) ? Algorithm::Common : Algorithm::Limit,
              .parameter = run["parameter"].between(0, INT_MAX),
              .floor = run["floor"].isNull() ? std::nullopt : std::optional(run["floor"].integer()),
              .steps = std::move(steps),
              .valueCalls = run["value-calls"].integer(),
              .independenceCalls = run["independence-calls"].integer()});
}

Dataset storedDataset(const Stored& stored, WorkspaceArrays& arrays, const Control& control) {
    Dataset dataset{.name = stored["name"].text(), .format = stored["format"].text()};
    dataset.warnings = stored["warnings"].texts();
    dataset.readingFlags = stored["reading"].texts();
    dataset.graph = takeGraph(arrays, stored["attributes"].texts(), control);
    if (!stored["items"].isNull()) {
        stored["items"].checked(dataset.graph.edges().empty());
        dataset.sets = std::make_shared<const SetSystem>(
            takeSets(arrays, dataset.graph.vertexCount(), stored["items"].between(0, maxVertices), control));
    }
    return dataset;
}

/// Empty for one that was left over from other settings, and whose element is no more.
std::optional<Breakpoint> storedBreakpoint(const Stored& stored, std::int64_t elementCount) {
    using Kind = Breakpoint::Kind;
    const auto* name = std::ranges::find(breakpointKindNames, stored["kind"].text());
    stored["kind"].checked(name != breakpointKindNames.end());
    const auto kind = static_cast<Kind>(name - breakpointKindNames.begin());
    const Stored subject = stored["subject"];
    if (kind == Kind::SolutionChanges || kind == Kind::RuleDecides) {
        subject.between(0, kind == Kind::RuleDecides ? static_cast<int>(Rule::Swap) : maxSolutions - 1);
    }
    if ((kind == Kind::ElementPicked || kind == Kind::LimitReached) &&
        subject.between(kind == Kind::LimitReached ? -1 : 0, INT_MAX) >= elementCount) {
        return {};
    }
    return Breakpoint{kind, subject.integer(), stored["enabled"].boolean()};
}

Workspace storedWorkspace(WorkspaceLines& lines, const Control& control) {
    const Stored stored = lines.next();
    WorkspaceArrays arrays = lines.arrays();
    Dataset dataset = storedDataset(stored["dataset"], arrays, control);
    Workspace workspace{.settings = storedSettings(stored["settings"]), .note = stored["note"].text()};
    if (!stored["run"].isNull()) {
        workspace.trace = storedTrace(stored["run"], dataset.graph, workspace.settings, takeSteps(arrays, "steps"));
    }
    if (!stored["position"].isNull()) {
        workspace.position = stored["position"].between(0, INT_MAX);
    }
    for (const Stored& item : stored["breakpoints"].items()) {
        if (const auto breakpoint = storedBreakpoint(item, elementCountOf(dataset.graph, workspace.settings.problem))) {
            workspace.breakpoints.push_back(*breakpoint);
        } else {
            dataset.warnings.emplace_back("A breakpoint was dropped, because its element does not exist.");
        }
    }
    for (const Stored& item : stored["pinned"].items()) {
        const Settings settings = storedSettings(item["settings"]);
        std::vector<Step> steps = takeSteps(arrays, "pinned-steps-" + std::to_string(workspace.pinned.size()));
        workspace.pinned.push_back({settings, storedTrace(item["run"], dataset.graph, settings, std::move(steps))});
    }
    workspace.dataset = std::make_shared<const Dataset>(std::move(dataset));
    return workspace;
}

} // namespace

bool isWorkspace(const std::string& path) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(path, ignored)) {
        return false; // Looking into a pipe would use it up.
    }
    std::string start(128, ' ');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    // An editor may have put a byte order mark in front.
    return start.find('{') <= 3 && start.find('"' + std::string(workspaceFormat) + '"') != std::string::npos;
}

Workspace readWorkspace(const std::string& path, const Control& control) {
    const std::string name = std::filesystem::path(path).filename();
    WorkspaceLines lines(path, control);
    int version = 0;
    try {
        version = lines.next()["version"].between(1, INT_MAX);
        if (version <= workspaceVersion) {
            return storedWorkspace(lines, control);
        }
    } catch (const Error& error) {
        throw Error(name + ": the workspace is damaged. " + error.what());
    }
    throw Error(name + ": this workspace is of version " + std::to_string(version) +
                ", and needs a newer DivScope. DivScope " DIVSCOPE_VERSION " reads up to version " +
                std::to_string(workspaceVersion) + ".");
}

} // namespace divscope
