#include "core/io/formats/formats.h"
#include "core/io/nodes.h"

namespace divscope::io {
namespace {

/// "junctions" for "[JUNCTIONS]". Empty for any other kind of line.
std::string sectionName(std::string_view line) {
    const std::size_t end = line.find(']');
    return line.starts_with('[') && end != std::string_view::npos ? lowered(trimmed(line.substr(1, end - 1))) : "";
}

bool matchesEpanet(Reading& reading) {
    Lines lines(reading);
    for (int i = 0; i < 10 && lines.nextContent(";"); ++i) {
        if (isOneOf(sectionName(trimmed(lines.text())),
                    {"title", "junctions", "reservoirs", "tanks", "pipes", "options", "coordinates"})) {
            return true;
        }
    }
    return false;
}

void readWaterNode(Nodes& nodes, std::string_view section, std::string_view rest) {
    const Element node = nodes.declare(takeQuotedWord(rest));
    nodes.set(node, "type", section.substr(0, section.size() - 1));
    nodes.set(node, "elevation", takeWord(rest));
    const std::string_view demand = section == "junctions" ? takeWord(rest) : "";
    nodes.set(node, "demand", demand.empty() ? "0" : demand);
}

void readWaterLink(Nodes& nodes, std::string_view section, std::string_view rest) {
    takeQuotedWord(rest);
    const std::string_view from = takeQuotedWord(rest);
    const std::string_view to = takeQuotedWord(rest);
    if (section == "pipes") {
        nodes.offerToEdge("length", takeWord(rest));
    }
    nodes.addEdge(from, to);
}

void readEpanet(Reading& reading) {
    Nodes nodes(reading);
    std::string section;
    // Coordinates may come before their nodes, and may be left over from nodes that were deleted.
    std::vector<std::pair<std::string_view, Point>> positions;
    for (Lines lines(reading); section != "end" && lines.nextContent(";");) {
        std::string_view rest = trimmed(lines.text().substr(0, lines.text().find(';')));
        if (const std::string name = sectionName(rest); !name.empty()) {
            section = name;
        } else if (isOneOf(section, {"junctions", "reservoirs", "tanks"})) {
            readWaterNode(nodes, section, rest);
        } else if (isOneOf(section, {"pipes", "pumps", "valves"})) {
            readWaterLink(nodes, section, rest);
        } else if (section == "coordinates") {
            const std::string_view id = takeQuotedWord(rest);
            positions.emplace_back(id, Point{requireNumber(takeWord(rest), "a coordinate"),
                                             requireNumber(takeWord(rest), "a coordinate")});
        } else if (section == "conduits") {
            throw Error("This is a SWMM model, which is not read. Save its conduits as CSV.");
        }
    }
    for (const auto& [id, position] : positions) {
        reading.control.throwIfStopped();
        if (const Element node = reading.draft.ids().find(id); node != noElement) {
            reading.draft.setPosition(node, position);
        }
    }
    if (section != "end") {
        reading.warn("There is no [END] line, so the file may be cut off.");
    }
    nodes.finish();
}

} // namespace

const Format epanetFormat{"epanet", "EPANET", matchesEpanet, readEpanet};

} // namespace divscope::io
