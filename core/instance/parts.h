#pragma once

#include "core/settings/settings.h"
#include "divscope/io.h"

namespace divscope {

/// What the objective and the matroids of an Instance are built from.
struct PartInputs {
    const Graph& graph;
    const SetSystem* sets; ///< Null for a graph.
    const ProblemSettings& settings;
    std::vector<std::string>& notes;
};

/// `same`, if not null, is returned in place of a new objective. Throws Error.
ObjectivePtr buildObjective(const PartInputs& inputs, const ObjectivePtr& same, const Control& control);

struct NamedMatroid {
    ConstraintPtr matroid;
    std::vector<std::string> blockNames{}; ///< None unless it is a partition.
};

/// Throws Error.
NamedMatroid buildMatroid(const PartInputs& inputs, const ConstraintSpec& spec, const Control& control);

} // namespace divscope
