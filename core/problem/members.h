#pragma once

#include "divscope/constraint.h"

namespace divscope {

/// Whether each of `size` elements is in x. Throws Error if x repeats an element or holds one that does not exist.
std::vector<bool> membersOf(const Set& x, int size, const Control& control = {});

/// The rest of the `size` elements, ascending. Throws as membersOf() does.
Set elementsOutside(const Set& x, int size, const Control& control);

/// The state of an objective or a constraint at x.
template <class Function>
auto stateAt(const Function& function, const Set& x, const Control& control = {}) {
    auto state = function.start();
    for (const Element e : x) {
        control.throwIfStopped();
        state->add(e);
    }
    return state;
}

/// Adds each candidate that still fits, in order. Returns how many did.
int addWhatFits(Constraint::State& state, std::span<const Element> candidates, const Control& control);

} // namespace divscope
