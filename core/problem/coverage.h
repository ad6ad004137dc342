#pragma once

#include "divscope/objective.h"

namespace divscope {

/// A weighted set system: what every built-in objective but facility location is.
class Coverage final : public Objective {
public:
    /// `weights` has one scaled value per item, or none for 1 each.
    Coverage(SetSystem sets, std::vector<Value> weights, Value scale);

    int size() const override { return sets_.size(); }
    Value scale() const override { return scale_; }
    std::unique_ptr<State> start() const override;

    const SetSystem& sets() const { return sets_; }
    bool weighted() const { return !weights_.empty(); }
    Value weight(int item) const { return weights_.empty() ? 1 : weights_[item]; }

private:
    SetSystem sets_;
    std::vector<Value> weights_;
    Value scale_;
};

} // namespace divscope
