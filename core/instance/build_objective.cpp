#include "core/instance/attributes.h"
#include "core/instance/parts.h"

namespace divscope {

static ObjectivePtr facilityObjective(const PartInputs& inputs, const Control& control) {
    if (inputs.settings.onEdges() || inputs.sets != nullptr) {
        throw Error("Facility location picks the vertices of a graph. For edges or sets, use coverage or linear.");
    }
    if (inputs.settings.objective == ObjectiveKind::FacilityByDistance) {
        if (inputs.graph.coordinates().empty()) {
            throw Error("Facility location by distance needs coordinates, and this graph has none.");
        }
        return facilityLocation(inputs.graph.coordinates(), control);
    }
    if (inputs.graph.edgeWeights().empty()) {
        throw Error("Facility location by weight needs edge weights, and this graph has none.");
    }
    return facilityLocation(inputs.graph, control);
}

static ObjectivePtr linearObjective(const PartInputs& inputs, std::span<const double> vertexWeights,
                                    const Control& control) {
    const bool onEdges = inputs.settings.onEdges();
    const std::span<const double> weights = onEdges ? inputs.graph.edgeWeights() : vertexWeights;
    if (!weights.empty()) {
        return linearWeights(weights, control);
    }
    const auto size = onEdges ? inputs.graph.edges().size() : static_cast<std::size_t>(inputs.graph.vertexCount());
    return linearWeights(std::vector<double>(size, 1.0), control);
}

static std::vector<double> vertexWeightsFor(const PartInputs& inputs) {
    const ProblemSettings& settings = inputs.settings;
    if (settings.weights.empty()) {
        return {};
    }
    const Attribute& attribute =
        attributeNamed(inputs.graph, settings.weights, SettingError::Field::Objective, inputs.notes);
    if ((settings.objective == ObjectiveKind::Coverage && inputs.sets == nullptr) ||
        (settings.objective == ObjectiveKind::Linear && !settings.onEdges())) {
        return weightsIn(inputs.graph, attribute, inputs.notes);
    }
    inputs.notes.emplace_back("The vertex weights are ignored: this objective does not read them.");
    return {};
}

ObjectivePtr buildObjective(const PartInputs& inputs, const ObjectivePtr& same, const Control& control) {
    const ProblemSettings& settings = inputs.settings;
    const bool coverage = settings.objective == ObjectiveKind::Coverage;
    if (settings.radius != 1 && (!coverage || settings.onEdges() || inputs.sets != nullptr)) {
        inputs.notes.emplace_back("The radius is ignored: only the coverage of vertices by vertices has one.");
    }
    const std::vector<double> weights = vertexWeightsFor(inputs);
    if (same) {
        return same;
    }
    if (settings.objective == ObjectiveKind::Linear) {
        return linearObjective(inputs, weights, control);
    }
    if (!coverage) {
        return facilityObjective(inputs, control);
    }
    if (inputs.sets != nullptr) {
        return setCoverage(*inputs.sets, {}, control);
    }
    return settings.onEdges() ? touchedVertices(inputs.graph, weights, control)
                              : vertexCoverage(inputs.graph, settings.radius, weights, control);
}

} // namespace divscope
