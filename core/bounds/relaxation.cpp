#include "core/bounds/relaxation.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace divscope {

Relaxation::Relaxation(const LinearModel& model, int elements)
    : model_(model), lp_(glp_create_prob()), decisions_(elements), reducedGains_(elements) {
    glp_term_out(GLP_OFF);
    for (const LinearModel::Item& item : model.items) {
        step_ = std::gcd(step_, item.weight);
        unit_ = std::max(unit_, static_cast<double>(item.weight));
    }
    step_ = std::max<Value>(step_, 1);
    glp_set_obj_dir(lp_, GLP_MAX);
    const int columns = elements + static_cast<int>(model.items.size());
    glp_add_cols(lp_, columns);
    for (int column = 1; column <= columns; ++column) {
        glp_set_col_bnds(lp_, column, GLP_DB, 0, 1);
    }
    int column = elements;
    for (const LinearModel::Item& item : model.items) {
        glp_set_obj_coef(lp_, ++column, static_cast<double>(item.weight) / unit_);
        addRow(item.coverers, -1, column, 0);
    }
    for (const LinearModel::Cap& cap : model.caps) {
        addRow(cap.elements, 1, 0, cap.most);
    }
}

Relaxation::~Relaxation() {
    glp_free_env();
}

bool Relaxation::solve(const Set& taken, const Set& refused, Value best, const std::function<bool()>& goOn) {
    decide(taken, refused);
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.meth = warm_ ? GLP_DUALP : GLP_PRIMAL;
    options.obj_ll = (static_cast<double>(best) + 0.99 * static_cast<double>(step_)) / unit_;
    // The simplex method has no callback, so it is run for moments at a time, each going on from the last basis.
    options.tm_lim = 20;
    int result = GLP_ETMLIM;
    while (result == GLP_ETMLIM && goOn()) {
        const int iterations = glp_get_it_cnt(lp_);
        result = glp_simplex(lp_, &options);
        options.tm_lim += glp_get_it_cnt(lp_) == iterations ? 10 : 0;
    }
    warm_ = true;
    priceElements();
    return result == 0 || result == GLP_EOBJLL;
}

Set Relaxation::undecided(Value best) const {
    Set elements;
    for (Element e = 0; e < std::ssize(decisions_); ++e) {
        if (decisions_[e] == Decision::Open && roundedDown(bound_ + std::min(reducedGains_[e], 0.0L)) > best) {
            elements.push_back(e);
        }
    }
    return elements;
}

double Relaxation::share(Element e) const {
    return glp_get_col_prim(lp_, e + 1);
}

void Relaxation::addRow(const Set& elements, double coefficient, int itemColumn, double most) {
    std::vector<int> columns{0};
    for (const Element e : elements) {
        columns.push_back(e + 1);
    }
    std::vector<double> values(columns.size(), coefficient);
    if (itemColumn > 0) {
        columns.push_back(itemColumn);
        values.push_back(1);
    }
    const int row = glp_add_rows(lp_, 1);
    glp_set_row_bnds(lp_, row, GLP_UP, 0, most);
    glp_set_mat_row(lp_, row, static_cast<int>(columns.size()) - 1, columns.data(), values.data());
}

void Relaxation::decide(const Set& taken, const Set& refused) {
    std::vector<Decision> wanted(decisions_.size());
    for (const Element e : taken) {
        wanted[e] = Decision::Taken;
    }
    for (const Element e : refused) {
        wanted[e] = Decision::Refused;
    }
    for (Element e = 0; e < std::ssize(wanted); ++e) {
        if (wanted[e] == decisions_[e]) {
            continue;
        }
        const bool open = wanted[e] == Decision::Open;
        glp_set_col_bnds(lp_, e + 1, open ? GLP_DB : GLP_FX, wanted[e] == Decision::Taken ? 1 : 0, 1);
        // At this end of its range the element keeps the basis dual feasible.
        if (open && glp_get_col_stat(lp_, e + 1) != GLP_BS) {
            glp_set_col_stat(lp_, e + 1, reducedGains_[e] > 0 ? GLP_NU : GLP_NL);
        }
    }
    decisions_ = std::move(wanted);
}

/// With any prices of 0 or more on the rows, f is at most the price of the caps plus all positive reduced gains.
void Relaxation::priceElements() {
    std::ranges::fill(reducedGains_, 0);
    bound_ = 0;
    int row = 0;
    const auto nextPrice = [&] { return std::fmax(glp_get_row_dual(lp_, ++row) * unit_, 0); };
    for (const LinearModel::Item& item : model_.items) {
        const long double price = std::min(nextPrice(), static_cast<double>(item.weight));
        bound_ += static_cast<long double>(item.weight) - price;
        for (const Element e : item.coverers) {
            reducedGains_[e] += price;
        }
    }
    for (const LinearModel::Cap& cap : model_.caps) {
        const long double price = nextPrice();
        bound_ += price * cap.most;
        for (const Element e : cap.elements) {
            reducedGains_[e] -= price;
        }
    }
    for (std::size_t e = 0; e < decisions_.size(); ++e) {
        if (decisions_[e] == Decision::Taken || (decisions_[e] == Decision::Open && reducedGains_[e] > 0)) {
            bound_ += reducedGains_[e];
        }
    }
}

Value Relaxation::roundedDown(long double value) const {
    const long double widened = value + 1e-12L * (value + unit_) + 1e-3L;
    return static_cast<Value>(std::clamp<long double>(widened, 0, maxTotalValue)) / step_ * step_;
}

} // namespace divscope
