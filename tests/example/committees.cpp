// Four committees of three, each with as many skills as possible and no two members from one office.
#include <divscope/refine.h>
#include <divscope/theory.h>

#include <array>
#include <bit>
#include <iostream>

namespace {

struct Candidate {
    unsigned skills; ///< A bit each.
    unsigned office;
};

constexpr std::array<Candidate, 9> candidates{{{0b00000111, 0},
                                               {0b00011100, 0},
                                               {0b11000001, 0},
                                               {0b00111000, 1},
                                               {0b11100000, 1},
                                               {0b00100110, 2},
                                               {0b00000011, 2},
                                               {0b11000000, 3},
                                               {0b00011000, 3}}};

divscope::Value skillsOf(const divscope::Set& committee) {
    unsigned skills = 0;
    for (const divscope::Element member : committee) {
        skills |= candidates.at(member).skills;
    }
    return std::popcount(skills);
}

bool isAllowed(const divscope::Set& committee) {
    unsigned offices = 0;
    for (const divscope::Element member : committee) {
        offices |= 1U << candidates.at(member).office;
    }
    return committee.size() <= 3 && std::popcount(offices) == std::ssize(committee);
}

} // namespace

int main() try {
    const int size = candidates.size();
    const divscope::Problem problem(divscope::valueOracle(size, skillsOf),
                                    divscope::independenceOracle(size, isAllowed));
    const int r = 4;

    const divscope::Trace greedy = divscope::representationLimit(problem, r, 2);
    const divscope::Refined refined = divscope::refine(problem, r, divscope::estimateOptimum(problem).best);
    for (const divscope::Trace* trace : {&greedy, &refined.trace}) {
        const divscope::Cursor end(*trace);
        for (const divscope::Set& committee : end.solutions()) {
            for (const divscope::Element member : committee) {
                std::cout << member << ' ';
            }
            std::cout << "has " << skillsOf(committee) << " skills\n";
        }
        std::cout << (trace->floor ? "refine" : "limit") << ": worst f " << end.worstValue() << ", ss " << end.ss()
                  << " of at most " << divscope::diversityBound(problem, r).value << '\n';
    }
    return refined.reachedFloor ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
