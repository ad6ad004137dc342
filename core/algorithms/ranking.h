#pragma once

#include "divscope/trace.h"

#include <algorithm>
#include <array>

namespace divscope {

/// A column of the key, or else why no column was needed.
enum class Rule : std::uint8_t {
    Count,    ///< n_u
    Choices,  ///< |κ(z)|
    Value,    ///< f(z)
    Gain,     ///< −gain
    Size,     ///< |z|
    Element,  ///< The smallest element.
    Solution, ///< The smallest solution number.
    OnlyPair, ///< Nothing else was allowed.
    Required,
    Swap
};

/// A solution and an element, as they stood before a step.
struct Pair {
    int solution = allSolutions;
    Element element = noElement;
    int count = 0;
    int choices = 0;
    int size = 0;
    Value value = 0;
    Value gain = 0;

    /// The figure in a column of the key. The gain is not negated.
    Value figure(Rule rule) const {
        switch (rule) {
        case Rule::Count: return count;
        case Rule::Choices: return choices;
        case Rule::Value: return value;
        case Rule::Gain: return gain;
        case Rule::Size: return size;
        case Rule::Element: return element;
        case Rule::Solution: return solution;
        default: return 0;
        }
    }
    bool operator==(const Pair&) const = default;
};

/// All that tells the two algorithms apart once the shared picks are made.
struct Ranking {
    static constexpr int columns = 6;
    using Key = std::array<Value, columns>;

    std::array<Rule, columns> rules{};
    int limit = 1; ///< A pair is allowed while n_u is below it.

    /// The smallest key wins.
    Key keyOf(const Pair& pair) const {
        Key key;
        for (int i = 0; i < columns; ++i) {
            key[i] = rules[i] == Rule::Gain ? -pair.gain : pair.figure(rules[i]);
        }
        return key;
    }
    /// `columns` if the rule is not used.
    int columnOf(Rule rule) const {
        return static_cast<int>(std::find(rules.begin(), rules.end(), rule) - rules.begin());
    }
    /// `columns` if the keys are equal.
    static int firstDifference(const Key& a, const Key& b) {
        return static_cast<int>(std::mismatch(a.begin(), a.end(), b.begin()).first - a.begin());
    }
};

Ranking commonRanking(int r);
Ranking limitRanking(int l);

inline Ranking rankingOf(const Trace& trace) {
    return trace.greedy == Algorithm::Common ? commonRanking(trace.r) : limitRanking(trace.parameter);
}

} // namespace divscope
