#pragma once

#include "divscope/basics.h"

#include <optional>

namespace DIVSCOPE_PUBLIC divscope {

enum class Algorithm : std::uint8_t { Common, Limit, Refine };

enum class Phase : std::uint8_t {
    Required,  ///< An element that the user asked for goes to all solutions.
    Common,    ///< A pick of the classical greedy goes to all solutions.
    Diversify, ///< The pair with the smallest key is taken.
    Refine     ///< A swap that the search kept.
};

inline constexpr std::int16_t allSolutions = -1;

/// One change. Every solution is independent after every step.
struct Step {
    Value gain = 0; ///< The change in that solution's f.
    Element added = noElement;
    Element removed = noElement; ///< Only in Phase::Refine, where either of the two may be missing.
    std::int16_t solution = allSolutions;
    Phase phase = Phase::Common;
    bool operator==(const Step&) const = default;
};

/// The log of one run.
struct Trace {
    int elementCount = 0;
    int r = 0;
    /// The paper's algorithm that made the picks, and its b or l. `refine` goes on from such a run.
    Algorithm greedy = Algorithm::Common;
    int parameter = 0;
    /// The least f that `refine` was asked for. Empty in the other algorithms' runs.
    std::optional<Value> floor{};
    std::vector<Step> steps{};
    /// Gains evaluated and independence tests made by the greedy run. They depend on the code path; results do not.
    std::int64_t valueCalls = 0;
    std::int64_t independenceCalls = 0;

    Algorithm algorithm() const { return floor ? Algorithm::Refine : greedy; }
    int length() const { return static_cast<int>(steps.size()); }
};

/// The solutions after some of a trace's steps. It must not outlive the trace.
class Cursor {
public:
    /// At the end.
    explicit Cursor(const Trace& trace);
    Cursor(const Trace& trace, int position);
    explicit Cursor(Trace&&) = delete;
    Cursor(Trace&&, int) = delete;

    /// How many steps have been taken: 0 to Trace::length().
    int position() const { return position_; }
    /// Clamps. Costs the distance moved, in either direction.
    void seek(int position);

    const std::vector<Set>& solutions() const { return solutions_; }
    const std::vector<Value>& values() const { return values_; }
    /// n_v of every element.
    const std::vector<int>& counts() const { return counts_; }
    Value ss() const { return ss_; }
    Value worstValue() const;
    Value valueSum() const;

private:
    void forward();
    void backward();
    void changeCount(Element element, int change);

    const Trace* trace_;
    int position_ = 0;
    std::vector<Set> solutions_;
    std::vector<Value> values_;
    std::vector<int> counts_;
    Value ss_ = 0;
    /// Where each removed element stood in its solution, so that a step back restores the order.
    std::vector<int> vacated_;
};

} // namespace DIVSCOPE_PUBLIC divscope
