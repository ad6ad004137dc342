#pragma once

#include "ui/figures/axes.h"

namespace divscope::ui {

/// f and ss as they are plotted: raw, or as shares of the best known and of the bound.
class Measures {
public:
    explicit Measures(const Scene& scene);

    double value(Value scaled) const { return static_cast<double>(scaled) / valueUnit_; }
    double mean(Value sum, int r) const { return value(sum) / r; }
    double ss(Value diversity) const { return static_cast<double>(diversity) / ssUnit_; }
    double best() const { return value(best_); }
    double bound() const { return ss(bound_); }

    Numbers valueNumbers() const { return shares_ ? Numbers::Shares : Numbers::Any; }
    Numbers ssNumbers() const { return shares_ ? Numbers::Shares : Numbers::Whole; }
    QString valueTitle(const QString& what) const { return shares_ ? what + " ÷ " + bestNoun_ : what; }
    QString ssTitle() const { return shares_ ? "ss ÷ bound" : "Diversity (ss)"; }

private:
    bool shares_;
    Value best_;
    Value bound_;
    double valueUnit_;
    double ssUnit_;
    QString bestNoun_;
};

} // namespace divscope::ui
