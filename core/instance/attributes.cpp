#include "core/instance/attributes.h"

#include "core/io/text.h"
#include "core/text/numbers.h"
#include "core/text/words.h"

#include <algorithm>
#include <tuple>
#include <unordered_map>

namespace divscope {

/// joinAttributes() calls the columns of a table with no header "column2", "column3" and so on.
static bool hasMadeUpName(const Attribute& attribute) {
    constexpr std::string_view prefix = "column";
    return attribute.name.starts_with(prefix) && numberIn(std::string_view(attribute.name).substr(prefix.size()));
}

const Attribute& attributeNamed(const Graph& graph, const std::string& name, SettingError::Field field,
                                std::vector<std::string>& notes) {
    const std::vector<Attribute>& all = graph.attributes();
    if (const auto exact = std::ranges::find(all, name, &Attribute::name); exact != all.end()) {
        return *exact;
    }
    const auto spelledAlike = [&](const Attribute& attribute) { return sameIgnoringCase(attribute.name, name); };
    if (std::ranges::count_if(all, spelledAlike) == 1) {
        return *std::ranges::find_if(all, spelledAlike);
    }
    if (std::ranges::count_if(all, hasMadeUpName) == 1) {
        const Attribute& only = *std::ranges::find_if(all, hasMadeUpName);
        notes.push_back("The vertex table has no header, so \"" + name + "\" is taken to mean its one column, \"" +
                        only.name + "\".");
        return only;
    }
    std::vector<std::string> names(all.size());
    std::ranges::transform(all, names.begin(), [](const Attribute& attribute) { return '"' + attribute.name + '"'; });
    throw SettingError(field, "There is no vertex attribute \"" + name + "\". " +
                                  (all.empty() ? "The graph has none: join a vertex table (--attributes FILE)."
                                               : "The graph has " + listOfNames(names) + "."));
}

std::vector<double> weightsIn(const Graph& graph, const Attribute& attribute, std::vector<std::string>& notes) {
    std::vector<double> weights(attribute.values.size());
    for (Element vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        const std::string& text = attribute.values[vertex];
        const std::optional<double> weight = io::isMissing(text) ? 0.0 : io::parseNumber(text);
        if (!weight || *weight < 0) {
            throw SettingError(SettingError::Field::Objective, "Weights must be numbers of at least 0, but the \"" +
                                                                   attribute.name + "\" of vertex " +
                                                                   graph.label(vertex) + " is \"" + text + "\".");
        }
        weights[vertex] = *weight;
    }
    const auto isDoubtful = [](const std::string& text) { return io::doubtfulMark(text) == ','; };
    if (const auto doubtful = std::ranges::find_if(attribute.values, isDoubtful); doubtful != attribute.values.end()) {
        notes.push_back("The comma in the weight \"" + *doubtful + "\" was taken to start the decimals.");
    }
    if (const auto missing = std::ranges::count_if(attribute.values, io::isMissing); missing > 0) {
        notes.push_back("Vertices with no \"" + attribute.name + "\" weigh 0: " + std::to_string(missing) + " of " +
                        std::to_string(weights.size()) + ".");
    }
    return weights;
}

Grouping groupingBy(const Attribute& attribute) {
    struct Key {
        bool empty;
        double number;
        std::string_view text;
    };
    std::unordered_map<std::string_view, int> indexOf;
    std::vector<Key> keys;
    bool allNumbers = true;
    for (const std::string& value : attribute.values) {
        if (indexOf.emplace(value, 0).second) {
            const std::optional<double> number = numberIn(value);
            allNumbers = allNumbers && (number || value.empty());
            keys.push_back({value.empty(), number.value_or(0), value});
        }
    }
    for (Key& key : keys) {
        key.number = allNumbers ? key.number : 0;
    }
    std::ranges::sort(keys, {}, [](const Key& key) { return std::tie(key.empty, key.number, key.text); });

    Grouping grouping;
    for (const Key& key : keys) {
        indexOf[key.text] = static_cast<int>(grouping.values.size());
        grouping.values.emplace_back(key.text);
    }
    for (const std::string& value : attribute.values) {
        grouping.groupOf.push_back(indexOf[value]);
    }
    return grouping;
}

} // namespace divscope
