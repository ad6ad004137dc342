#pragma once

#include "divscope/constraint.h"
#include "divscope/objective.h"

namespace DIVSCOPE_PUBLIC divscope {

/// What is to be maximised, and under what. Immutable and cheap to copy.
class Problem {
public:
    /// Every solution holds `required` and none of `forbidden`.
    /// Throws Error if the sizes differ, the two sets overlap, or `required` is not independent.
    Problem(ObjectivePtr objective, ConstraintPtr constraint, Set required = {}, Set forbidden = {},
            const Control& control = {});

    int size() const;
    const Objective& objective() const;
    const Constraint& constraint() const;
    const Set& required() const;
    /// Ascending.
    const Set& forbidden() const;

    /// The size of the largest solution. Unless the constraint is a matroid, it may only be an upper bound.
    int rank() const;
    bool rankIsExact() const;

    struct Data;
    /// For the library's own use.
    const Data& data() const { return *data_; }

private:
    std::shared_ptr<const Data> data_;
};

} // namespace DIVSCOPE_PUBLIC divscope
