#include "core/instance/attributes.h"
#include "core/instance/parts.h"
#include "core/problem/partition_matroid.h"
#include "core/text/words.h"

#include <algorithm>

namespace divscope {

static void checkCapacities(const ConstraintSpec& spec) {
    if (spec.capacities.empty() || (spec.kind != ConstraintSpec::Kind::Degree && spec.capacities.size() > 1)) {
        throw Error(toText(spec) + " has the wrong number of capacities.");
    }
    int least = std::ranges::min(spec.capacities);
    for (const auto& [value, capacity] : spec.exceptions) {
        least = std::min(least, capacity);
    }
    if (spec.kind == ConstraintSpec::Kind::Uniform && least < 1) {
        throw Error("The K of uniform:K is " + std::to_string(least) + ", but must be at least 1.");
    }
    if (least < 0) {
        throw Error("A capacity is " + std::to_string(least) + ", but must be at least 0.");
    }
}

static NamedMatroid groupMatroid(const PartInputs& inputs, const ConstraintSpec& spec) {
    const Attribute& attribute =
        attributeNamed(inputs.graph, spec.attribute, SettingError::Field::Constraint, inputs.notes);
    Grouping groups = groupingBy(attribute);
    std::vector<int> capacities(groups.values.size(), spec.capacities.front());
    for (const auto& [value, capacity] : spec.exceptions) {
        const auto found = std::ranges::find(groups.values, value);
        if (found == groups.values.end()) {
            throw Error("No vertex has " + spec.attribute + " = " + value + ". The values are " +
                        listOfNames(groups.values) + ".");
        }
        capacities[found - groups.values.begin()] = capacity;
    }
    if (groups.values.back().empty()) {
        inputs.notes.push_back("The vertices with no \"" + spec.attribute + "\" form one more group.");
    }
    NamedMatroid named{partitionMatroid(std::move(groups.groupOf), std::move(capacities))};
    for (const std::string& value : groups.values) {
        named.blockNames.push_back(value.empty() ? "no " + spec.attribute : spec.attribute + " = " + value);
    }
    return named;
}

static std::vector<int> setSizes(const SetSystem& sets) {
    std::vector<int> sizes(sets.size());
    for (Element set = 0; set < sets.size(); ++set) {
        sizes[set] = static_cast<int>(sets.itemsOf(set).size());
    }
    return sizes;
}

static NamedMatroid degreeMatroid(const PartInputs& inputs, const ConstraintSpec& spec) {
    NamedMatroid named{inputs.sets == nullptr ? degreeBlocks(inputs.graph, spec.capacities)
                                              : blocksByDegree(setSizes(*inputs.sets), spec.capacities)};
    for (std::size_t block = 1; block <= spec.capacities.size(); ++block) {
        named.blockNames.push_back("degree block " + std::to_string(block));
    }
    return named;
}

NamedMatroid buildMatroid(const PartInputs& inputs, const ConstraintSpec& spec, const Control& control) {
    using Kind = ConstraintSpec::Kind;
    if (spec.kind == Kind::Forest || spec.kind == Kind::Bond) {
        return {spec.kind == Kind::Forest ? graphicMatroid(inputs.graph, control) : bondMatroid(inputs.graph, control)};
    }
    checkCapacities(spec);
    const bool onEdges = inputs.settings.onEdges();
    if (spec.kind == Kind::Uniform) {
        const int size = onEdges ? static_cast<int>(inputs.graph.edges().size()) : inputs.graph.vertexCount();
        return {uniformMatroid(size, spec.capacities.front()), {"all elements"}};
    }
    if (onEdges) {
        throw Error(toText(spec) + " groups vertices, but the elements are edges. Use uniform, forest or bond.");
    }
    return spec.kind == Kind::Group ? groupMatroid(inputs, spec) : degreeMatroid(inputs, spec);
}

} // namespace divscope
