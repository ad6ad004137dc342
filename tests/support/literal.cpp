#include "tests/support/literal.h"

#include "core/problem/members.h"

namespace divscope::testing {
namespace {

std::optional<Pair> smallestLiteralPair(const Problem& problem, const std::vector<Set>& solutions, Algorithm greedy,
                                        int parameter, Phase phase) {
    const std::vector<Pair> pairs = literalPairs(problem, solutions, greedy, parameter, phase);
    const auto smallest = std::min_element(pairs.begin(), pairs.end(), [&](const Pair& a, const Pair& b) {
        return literalKey(greedy, phase, a) < literalKey(greedy, phase, b);
    });
    return pairs.empty() ? std::nullopt : std::optional(*smallest);
}

} // namespace

bool holds(const Set& x, Element e) {
    return std::find(x.begin(), x.end(), e) != x.end();
}

std::array<long double, 6> literalKey(Algorithm greedy, Phase phase, const Pair& pair) {
    const auto row = [](auto... figures) { return std::array<long double, 6>{static_cast<long double>(figures)...}; };
    constexpr long double nextToNothing = 1e-100L;
    const long double rate = static_cast<long double>(pair.gain) / std::max<long double>(pair.cost, nextToNothing);
    if (phase == Phase::Common) {
        return row(-rate, pair.element);
    }
    if (greedy == Algorithm::Common) {
        return row(pair.count, pair.choices, pair.value, -rate, pair.element, pair.solution);
    }
    return row(pair.size, -rate, pair.value, pair.count, pair.element, pair.solution);
}

std::vector<Pair> literalPairs(const Problem& problem, const std::vector<Set>& solutions, Algorithm greedy,
                               int parameter, Phase phase) {
    const bool shared = phase == Phase::Common;
    const auto r = static_cast<int>(solutions.size());
    const int limit = greedy == Algorithm::Common ? (r + 1) / 2 : parameter;
    const int n = problem.size();
    std::vector<int> counts(n);
    for (const Set& z : solutions) {
        for (const Element e : z) {
            ++counts[e];
        }
    }
    const Prices prices(problem.constraint());
    std::vector<Pair> pairs;
    for (int i = 0; i < (shared ? 1 : r); ++i) {
        const Set& z = solutions[i];
        const auto f = stateAt(problem.objective(), z);
        const auto constraint = stateAt(problem.constraint(), z);
        Set kappa;
        for (Element u = 0; u < n; ++u) {
            if (!holds(z, u) && !holds(problem.forbidden(), u) && constraint->canAdd(u)) {
                kappa.push_back(u);
            }
        }
        for (const Element u : kappa) {
            if (shared || counts[u] < limit) {
                pairs.push_back({shared ? allSolutions : i, u, counts[u], static_cast<int>(kappa.size()),
                                 static_cast<int>(z.size()), f->value(), f->gain(u), prices.of(u)});
            }
        }
    }
    return pairs;
}

std::vector<Step> literalGreedy(const Problem& problem, int picks) {
    std::vector<Step> steps;
    Set x;
    for (const Element e : problem.required()) {
        const Value before = problem.objective().value(x);
        x.push_back(e);
        steps.push_back({problem.objective().value(x) - before, e, noElement, allSolutions, Phase::Required});
    }
    for (int i = 0; i < picks; ++i) {
        if (const auto pair = smallestLiteralPair(problem, {x}, Algorithm::Common, 0, Phase::Common)) {
            x.push_back(pair->element);
            steps.push_back({pair->gain, pair->element, noElement, allSolutions, Phase::Common});
        }
    }
    return steps;
}

Trace literalRun(const Problem& problem, Algorithm greedy, int r, int parameter) {
    Trace trace{.elementCount = problem.size(), .r = r, .greedy = greedy, .parameter = parameter};
    trace.steps = literalGreedy(problem, greedy == Algorithm::Common ? parameter : 1);
    Set start;
    for (const Step& step : trace.steps) {
        start.push_back(step.added);
    }
    std::vector<Set> solutions(r, start);
    while (const auto pair = smallestLiteralPair(problem, solutions, greedy, parameter, Phase::Diversify)) {
        solutions[pair->solution].push_back(pair->element);
        trace.steps.push_back(
            {pair->gain, pair->element, noElement, static_cast<std::int16_t>(pair->solution), Phase::Diversify});
    }
    return trace;
}

int literalDistance(const Set& a, const Set& b) {
    const auto shared = std::count_if(a.begin(), a.end(), [&](Element e) { return holds(b, e); });
    return static_cast<int>(std::ssize(a) + std::ssize(b) - 2 * shared);
}

Value literalSs(const std::vector<Set>& solutions) {
    Value ss = 0;
    for (std::size_t i = 0; i < solutions.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            ss += literalDistance(solutions[i], solutions[j]);
        }
    }
    return ss;
}

} // namespace divscope::testing
