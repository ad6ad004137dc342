#pragma once

#include "core/setting_error.h"
#include "divscope/refine.h"

#include <map>
#include <string>

namespace divscope {

/// One `--constraint`.
struct ConstraintSpec {
    enum class Kind : std::uint8_t { Uniform, Degree, Group, Forest, Bond };
    Kind kind = Kind::Uniform;
    /// Uniform: K. Degree: one per block. Group: the capacity of every group that is not in `exceptions`.
    std::vector<int> capacities{10};
    std::string attribute{};
    std::map<std::string, int> exceptions{}; ///< By the attribute's value.
    bool operator==(const ConstraintSpec&) const = default;
};

/// `uniform:K`, `degree:C1,C2,…`, `group:ATTRIBUTE:CAP[,VALUE=CAP…]`, `forest` or `bond`. Throws SettingError.
ConstraintSpec parseConstraint(std::string_view text);
std::string toText(const ConstraintSpec& spec);

enum class ObjectiveKind : std::uint8_t {
    Coverage,           ///< Of vertices within `radius`; of a set system's items; for edges, the vertices touched.
    Linear,             ///< The `weights` attribute, or 1 each; for edges, the edge weights.
    FacilityByDistance, ///< From coordinates.
    FacilityByWeight    ///< From edge weights.
};

/// All that decides the Problem.
struct ProblemSettings {
    bool complement = false;
    bool edges = false; ///< The elements are the edges. `forest` and `bond` imply it.
    ObjectiveKind objective = ObjectiveKind::Coverage;
    int radius = 1;
    std::string weights{}; ///< A vertex attribute, or empty.
    std::vector<ConstraintSpec> constraints{ConstraintSpec{}};
    std::vector<std::string> required{}; ///< Labels.
    std::vector<std::string> forbidden{};

    bool onEdges() const;
    bool operator==(const ProblemSettings&) const = default;
};

/// The one description of a run, for the window, the command line and the workspace file.
struct Settings {
    ProblemSettings problem{};
    int r = 20;
    Algorithm algorithm = Algorithm::Common;
    std::optional<int> b{}; ///< Empty: see sharedElements().
    std::optional<int> l{}; ///< Empty: see useLimit().
    double alpha = 0.98;
    std::optional<double> minValue{}; ///< Takes the place of `alpha`.
    std::optional<double> knownOptimum{};
    std::optional<double> bestKnown{}; ///< What `alpha` is a share of, where it beats the short search.
    RefineOptions refine{};

    /// b, or half its range.
    int sharedElements(const Problem& built) const;
    /// l, or ⌈r/4⌉.
    int useLimit() const;
    bool operator==(const Settings&) const = default;
};

/// Checks the ranges that hold whatever the dataset and the other settings are. Throws SettingError.
void checkRanges(const Settings& settings);

/// The same settings, with b and l spelled out.
Settings withDefaults(Settings settings, const Problem& built);

/// The flags that give these settings, such as {"--constraint", "uniform:10", "-r", "20"}, leaving out those that the
/// algorithm does not read.
std::vector<std::string> toArguments(const Settings& settings);
/// "divscope solve FILE …", quoted for a POSIX shell. `source` is FILE and the flags that read it.
std::string commandLine(const std::vector<std::string>& source, const Settings& settings);

} // namespace divscope
