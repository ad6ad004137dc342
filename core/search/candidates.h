#pragma once

#include "core/problem/facility.h"
#include "core/theory/marginals.h"

#include <optional>

namespace divscope {

/// Positions in Candidates::elements. The required elements are implied.
using Picks = std::vector<int>;

/// A coverage objective cut down to the candidates, without the items that the required elements cover.
struct LocalCoverage {
    SetSystem itemsOf;         ///< By candidate: the items that another candidate covers too.
    SetSystem coverers;        ///< By item.
    std::vector<Value> weight; ///< By item.
    std::vector<Value> own;    ///< By candidate: the weight of the items that no other covers.
};

/// Facility location cut down to the candidates. A worth is what it adds to the required elements' service.
struct LocalFacility {
    static constexpr int mostServices = 5'000'000;

    struct Server {
        int candidate = 0;
        Value worth = 0;
    };
    std::vector<std::vector<Facility::Service>> servicesOf; ///< By candidate.
    std::vector<std::vector<Server>> serversOf;             ///< By client, the best first.
};

/// The elements that a swap search chooses from: all of them on a small problem, and on a large one a list whose
/// length does not grow with n. Immutable. It must not outlive the minor.
struct Candidates {
    /// Takes the elements of `seeds`, and the `wanted` of largest gain in each of `rankings`.
    Candidates(const Minor& of, const Marginals& atRequired, const std::vector<const Marginals*>& rankings,
               const Set& seeds, std::int64_t wanted, const Control& control);

    const Minor& minor;
    /// Grouped by the blocks of the finest partition among the matroids, which the search keeps to by counting.
    Set elements;
    std::vector<int> blockOf;
    std::vector<int> blockStart; ///< One more than there are blocks.
    std::vector<int> capacity;
    /// The other matroids, which have to be asked.
    std::vector<const Constraint*> asked;

    Value baseValue = 0;       ///< f of the required elements.
    std::vector<Value> single; ///< The gain of each candidate there.
    std::optional<LocalCoverage> coverage;
    std::optional<LocalFacility> facility; ///< Empty too where it would be too large.

    int size() const { return static_cast<int>(elements.size()); }
    /// Leaves out what is no candidate.
    Picks picksOf(const Set& x) const;
    /// The required elements, then the picks.
    Set setOf(const Picks& picks) const;

private:
    std::vector<int> position_;
};

} // namespace divscope
