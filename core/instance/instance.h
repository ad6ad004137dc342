#pragma once

#include "core/settings/settings.h"
#include "divscope/io.h"

namespace divscope {

/// A dataset under problem settings: the Problem, and the names of its parts. Immutable.
class Instance {
public:
    /// Throws SettingError. `previous` lends its graph and objective where they are the same.
    Instance(std::shared_ptr<const Dataset> dataset, const ProblemSettings& settings, const Control& control = {},
             const Instance* previous = nullptr);

    const std::shared_ptr<const Dataset>& dataset() const { return dataset_; }
    const ProblemSettings& settings() const { return settings_; }
    /// The dataset's graph, or its complement.
    const Graph& graph() const { return graph_; }
    const Problem& problem() const { return problem_; }
    /// What was assumed or ignored in the settings, a sentence each.
    const std::vector<std::string>& notes() const { return notes_; }

    /// A vertex's label, or "u--v" for an edge.
    std::string label(Element element) const;
    std::vector<std::string> labels(const Set& elements) const;
    std::optional<Element> find(std::string_view label) const;
    /// A vertex's degree, the size of a set, or the sum of the degrees of an edge's ends.
    int degree(Element element) const;
    /// Such as "degree block 3" or "department = 4". `matroid` is an index into settings().constraints.
    std::string blockName(int matroid, int block) const;
    /// The vertices that an element covers, touches or is worth. None for a set system or facility location.
    std::vector<Element> coveredVertices(Element element) const;

    /// A Value of f in the user's units.
    double toUnits(Value value) const;
    /// The same, written exactly and with no trailing zeros.
    std::string format(Value value) const;
    /// The least Value that is at least this many units.
    Value fromUnits(double units) const;
    /// How far a Value may be from the user's own sum, since weights with endless decimals are rounded.
    Value roundingOf(Value value) const;
    /// A typed optimum, moved into the range that is known to hold it if only that rounding keeps it out.
    Value optimumFromUnits(double units, Value lowest, Value highest) const;

private:
    Problem buildProblem(const Control& control);
    Set elementsNamed(const std::vector<std::string>& labels, const std::string& verb) const;

    std::shared_ptr<const Dataset> dataset_;
    ProblemSettings settings_;
    std::vector<std::string> notes_;
    Graph graph_;
    ObjectivePtr objective_;
    std::vector<std::vector<std::string>> blockNames_; ///< By matroid.
    Problem problem_;
};

/// The distinct values of a vertex attribute, in the order of a group constraint's blocks, with their sizes.
/// Throws SettingError if there is no such attribute.
std::vector<std::pair<std::string, int>> groupsOf(const Graph& graph, const std::string& attribute);

} // namespace divscope
