#pragma once

#include "core/bounds/linear_model.h"

struct glp_prob;

namespace divscope {

/// A LinearModel in which elements may be taken in part, solved by GLPK. It stays on one thread, and frees all that
/// GLPK holds for that thread when it ends.
class Relaxation {
public:
    Relaxation(const LinearModel& model, int elements);
    Relaxation(const Relaxation&) = delete;
    Relaxation& operator=(const Relaxation&) = delete;
    ~Relaxation();

    /// Solves it with these elements decided, or until it is clear that no such set beats `best`.
    /// False if `goOn` said no or GLPK failed; bound() is good even so.
    bool solve(const Set& taken, const Set& refused, Value best, const std::function<bool()>& goOn);

    /// No set that follows the decisions is worth more. It is worked out here from GLPK's dual values, and holds
    /// whatever they are, so GLPK's tolerances cannot make it wrong.
    Value bound() const { return roundedDown(bound_); }
    /// The elements that are not decided, and that a set worth more than `best` may hold. Ascending.
    Set undecided(Value best) const;
    /// How much of an element the solution takes.
    double share(Element e) const;

private:
    enum class Decision : std::uint8_t { Open, Taken, Refused };

    void addRow(const Set& elements, double coefficient, int itemColumn, double most);
    void decide(const Set& taken, const Set& refused);
    void priceElements();
    Value roundedDown(long double value) const;

    const LinearModel& model_;
    glp_prob* lp_;      ///< The elements' columns, then the items'. The items' rows, then the caps'.
    Value step_ = 0;    ///< Every f is a multiple of it.
    double unit_ = 1;   ///< GLPK's objective is f ÷ this, the largest weight.
    bool warm_ = false; ///< The basis is from an earlier solution.
    std::vector<Decision> decisions_;
    /// What each element adds to the bound when it is taken.
    std::vector<long double> reducedGains_;
    long double bound_ = 0;
};

} // namespace divscope
