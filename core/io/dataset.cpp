#include "core/io/dataset.h"

#include "core/graph/size_limits.h"
#include "core/io/encoding.h"
#include "core/io/formats/formats.h"

namespace divscope {
namespace io {
namespace {

void summarise(Reading& reading, const FinishedDraft& finished) {
    const std::int64_t n = finished.graph.vertexCount();
    const std::int64_t edges = std::ssize(finished.graph.edges());
    if (reading.directed && edges > 0) {
        reading.warn("The edges have directions, which were ignored.");
    }
    if (finished.loops > 0) {
        reading.warn("Dropped " + counted(finished.loops, "loop") + ".");
    }
    if (const std::int64_t repeats = finished.repeats; repeats > (reading.listsEdgesTwice ? edges : 0)) {
        reading.warn("Merged " + counted(repeats - (reading.listsEdgesTwice ? edges : 0), "repeated or reversed edge") +
                     (finished.graph.edgeWeights().empty() ? "." : ", keeping the largest weight."));
    }
    if (finished.unweighted > 0 && !reading.weightsDefaultToOne) {
        reading.warn("Gave the weight 1 to " + counted(finished.unweighted, "edge") + " with none.");
    }
    if (finished.unplaced > 0) {
        const std::string unplaced = counted(finished.unplaced, "vertex", "vertices");
        reading.warn(finished.graph.coordinates().empty()
                         ? "Ignored the coordinates, which are missing for " + unplaced + "."
                         : "Made up a position for " + unplaced + " with none.");
    }
    if (const std::int64_t pairs = n * (n - 1) / 2; n >= 20 && 2 * edges > pairs) {
        reading.warn("The graph is dense: " + std::to_string(100 * edges / pairs) +
                     "% of all pairs are edges. If it is a clique benchmark, you may want its complement "
                     "(--complement).");
    }
}

const Format& chooseFormat(FileContent& content, Reading& reading) {
    const Format* given = reading.options.format.empty() ? nullptr : &formatNamed(reading.options.format);
    reading.text = content.bytes;
    if (given == &dimacsBinaryFormat ||
        ((given == nullptr || given == &dimacsFormat) && dimacsBinaryFormat.matches(reading))) {
        return dimacsBinaryFormat;
    }
    startText(content, reading);
    return given != nullptr ? *given : detectFormat(reading);
}

} // namespace

std::vector<std::string> flagsOf(const ReadOptions& options) {
    std::vector<std::string> flags;
    const auto add = [&](const char* flag, const std::string& value) {
        if (!value.empty()) {
            flags.insert(flags.end(), {flag, value});
        }
    };
    // The command line counts columns from 1, which turns "no weights" into 0.
    const auto column = [](std::optional<int> index) { return index ? std::to_string(*index + 1) : ""; };
    const TableOptions& table = options.table;
    add("--format", options.format);
    if (const std::optional<char> mark = table.separator) {
        add("--separator", *mark == '\t' ? "tab" : *mark == ' ' ? "space" : std::string(1, *mark));
    }
    if (table.header) {
        add("--header", *table.header ? "yes" : "no");
    }
    add("--source-column", column(table.sourceColumn));
    add("--target-column", column(table.targetColumn));
    add("--weight-column", column(table.weightColumn));
    return flags;
}

Control phase(const Control& control, double begin, double end) {
    Control part = control;
    if (control.progress) {
        part.progress = [report = control.progress, begin, end, reached = 0.0](double fraction) mutable {
            // A reader may go back to the start, but a progress bar should not.
            if (fraction > reached) {
                report(begin + (reached = fraction) * (end - begin));
            }
        };
    }
    return part;
}

void blamingFile(const std::string& path, const Reading& reading, const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        const std::string line = reading.line > 0 ? ", line " + std::to_string(reading.line) : "";
        throw Error(validUtf8(baseName(path) + line + ": " + error.what()));
    } catch (const std::bad_alloc&) {
        throw Error(validUtf8(baseName(path)) + ": There is not enough memory to read the file.");
    }
}

void startText(FileContent& content, Reading& reading) {
    refuseUnreadBinary(content.bytes);
    decodeText(content, reading.control);
    reading.text = content.bytes;
    reading.warnings = content.warnings;
    if (trimmed(reading.text).empty()) {
        throw Error("The file is empty.");
    }
}

Dataset parseContent(FileContent content, Reading& reading) {
    const Control control = reading.control;
    const std::size_t dot = content.name.rfind('.');
    reading.extension = dot == std::string::npos ? "" : lowered(content.name.substr(dot + 1));
    reading.warnings = content.warnings;
    reading.control.progress = nullptr;
    const Format& format = chooseFormat(content, reading);

    reading.line = 0;
    reading.control = phase(control, 0, 0.7);
    format.read(reading);
    reading.line = 0;
    reading.text = {};
    std::string().swap(content.bytes);
    if (reading.draft.ids().size() == 0) {
        throw Error("The file holds no vertices.");
    }
    const FinishedDraft finished = std::move(reading.draft).finish(phase(control, 0.7, 1));
    summarise(reading, finished);
    return {.format = std::string(format.name),
            .graph = finished.graph,
            .sets = reading.sets,
            .warnings = std::move(reading.warnings)};
}

} // namespace io

Dataset readDataset(const std::string& path, const ReadOptions& options, const Control& control) {
    io::Reading reading{.options = options, .control = io::phase(control, 0.1, 1)};
    Dataset dataset;
    io::blamingFile(path, reading,
                    [&] { dataset = io::parseContent(io::loadFile(path, io::phase(control, 0, 0.1)), reading); });
    dataset.name = io::validUtf8(io::baseName(path));
    dataset.readingFlags = io::flagsOf(options);
    return dataset;
}

} // namespace divscope
