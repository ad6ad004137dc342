#pragma once

#include "divscope/algorithms.h"
#include "tests/support/literal.h"
#include "tests/support/random_instances.h"
#include "tests/support/test_main.h"

/// The statement must throw an Error whose message holds `words`.
#define VERIFY_REFUSED(words, ...)                                                                                     \
    do {                                                                                                               \
        const QString refusal = divscope::testing::refusalOf([&] { __VA_ARGS__; });                                    \
        QVERIFY2(refusal.contains(QStringLiteral(words)), qPrintable(refusal));                                        \
    } while (false)

namespace divscope::testing {

inline QString refusalOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return QString::fromUtf8(error.what());
    }
    return QStringLiteral("nothing was thrown");
}

/// Stops at the first seed that fails, and names it.
inline void forSeeds(int count, const std::function<void(int seed, Random& random)>& check) {
    for (int seed = 0; seed < count && !QTest::currentTestFailed(); ++seed) {
        Random random(seed + 1'000'000);
        check(seed, random);
        if (QTest::currentTestFailed()) {
            qInfo("The seed was %d", seed);
        }
    }
}

inline Set with(Set x, Element e) {
    x.push_back(e);
    return x;
}

/// Either algorithm, at any of its parameters.
inline Trace randomRun(const Problem& problem, int largestR, Random& random) {
    const int r = random.between(2, largestR);
    return random.below(2) == 0 ? commonElements(problem, r, random.between(0, maxShared(problem)))
                                : representationLimit(problem, r, random.between(1, r));
}

/// The solutions after some steps, without a Cursor.
inline std::vector<Set> solutionsAfter(const Trace& trace, int position) {
    std::vector<Set> solutions(trace.r);
    for (const Step& step : std::span(trace.steps).first(position)) {
        for (int z = 0; z < trace.r; ++z) {
            if (step.solution == z || step.solution == allSolutions) {
                std::erase(solutions[z], step.removed);
                solutions[z].insert(solutions[z].end(), step.added == noElement ? 0 : 1, step.added);
            }
        }
    }
    return solutions;
}

inline int holdersOf(const std::vector<Set>& solutions, Element e) {
    return static_cast<int>(std::ranges::count_if(solutions, [&](const Set& x) { return holds(x, e); }));
}

/// Appends valid swaps, plain additions and plain removals, as `refine` does.
inline void appendRandomSwaps(Trace& trace, const DefinedProblem& defined, Random& random) {
    trace.floor = 0;
    for (int attempt = 0; attempt < 20; ++attempt) {
        const auto z = static_cast<std::int16_t>(random.below(trace.r));
        const Set before = solutionsAfter(trace, trace.length())[z];
        const int place = random.between(0, static_cast<int>(before.size()));
        const Element removed = place < std::ssize(before) ? before[place] : noElement;
        const Element added = random.between(noElement, trace.elementCount - 1);
        Set after = added == noElement ? before : with(before, added);
        std::erase(after, removed);
        if (added != removed && !holds(before, added) && !holds(defined.problem.forbidden(), added) &&
            !holds(defined.problem.required(), removed) && defined.isIndependent(after)) {
            trace.steps.push_back({defined.value(after) - defined.value(before), added, removed, z, Phase::Refine});
        }
    }
}

} // namespace divscope::testing
