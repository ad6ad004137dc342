#include "core/search/linear_model.h"
#include "core/search/provers.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <thread>
#include <utility>

namespace divscope {

namespace {

/// Columns 1 to n are the elements, and the items follow.
class GlpkRun {
public:
    GlpkRun(const Problem& problem, const LinearModel& model, Incumbent& incumbent, const std::function<bool()>& goOn)
        : problem_(problem), model_(model), incumbent_(incumbent), goOn_(goOn), lp_(glp_create_prob()) {
        glp_term_out(GLP_OFF);
        for (const LinearModel::Item& item : model.items) {
            unit_ = std::gcd(unit_, item.weight);
        }
    }
    GlpkRun(const GlpkRun&) = delete;
    GlpkRun& operator=(const GlpkRun&) = delete;
    /// Frees all that GLPK holds for this thread.
    ~GlpkRun() { glp_free_env(); }

    void run() {
        load();
        if (!solveInSlices(lp_, GLP_PRIMAL) || glp_get_status(lp_) != GLP_OPT) {
            return;
        }
        offerBound(glp_get_obj_val(lp_));
        glp_iocp options;
        glp_init_iocp(&options);
        options.msg_lev = GLP_MSG_OFF;
        options.tol_int = 1e-9;
        options.tol_obj = tolerance / 10;
        options.cb_info = this;
        options.cb_func = [](glp_tree* tree, void* self) { static_cast<GlpkRun*>(self)->onEvent(tree); };
        const bool finished = glp_intopt(lp_, &options) == 0 && glp_mip_status(lp_) == GLP_OPT;
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        if (finished) {
            takeSolution(lp_);
            offerBound(glp_mip_obj_val(lp_));
        }
    }

private:
    /// GLPK works in floating point, so its bounds are trusted only up to this share.
    static constexpr double tolerance = 1e-9;

    void addRow(const Set& elements, double coefficient, int itemColumn, double most) {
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

    void load() {
        glp_set_obj_dir(lp_, GLP_MAX);
        // With the items binary too, GLPK knows that f is whole and rounds its bounds down.
        const int columns = problem_.size() + static_cast<int>(model_.items.size());
        glp_add_cols(lp_, columns);
        for (int column = 1; column <= columns; ++column) {
            glp_set_col_kind(lp_, column, GLP_BV);
        }
        int column = problem_.size();
        for (const LinearModel::Item& item : model_.items) {
            const Value units = item.weight / unit_;
            glp_set_obj_coef(lp_, ++column, static_cast<double>(units));
            addRow(item.coverers, -1, column, 0);
        }
        for (const LinearModel::Cap& cap : model_.caps) {
            addRow(cap.elements, 1, 0, cap.most);
        }
        for (const Element e : problem_.required()) {
            glp_set_col_bnds(lp_, e + 1, GLP_FX, 1, 1);
        }
        for (const Element e : problem_.forbidden()) {
            glp_set_col_bnds(lp_, e + 1, GLP_FX, 0, 0);
        }
    }

    /// The simplex method has no callback, so it is run for moments at a time, each going on from the last basis.
    bool solveInSlices(glp_prob* lp, int method) const {
        glp_smcp options;
        glp_init_smcp(&options);
        options.msg_lev = GLP_MSG_OFF;
        options.meth = method;
        options.tm_lim = 40;
        int result = GLP_ETMLIM;
        while (result == GLP_ETMLIM && goOn_()) {
            result = glp_simplex(lp, &options);
        }
        return result == 0;
    }

    /// No exception may pass through GLPK.
    void onEvent(glp_tree* tree) noexcept {
        try {
            if (goOn_() && handle(tree)) {
                return;
            }
        } catch (...) {
            failure_ = std::current_exception();
        }
        glp_ios_terminate(tree);
    }

    bool handle(glp_tree* tree) {
        glp_prob* lp = glp_ios_get_prob(tree);
        switch (glp_ios_reason(tree)) {
        case GLP_ISELECT: offerBound(glp_ios_node_bound(tree, glp_ios_best_node(tree))); break;
        // Solved here, where it can be stopped, the node's LP leaves GLPK nothing to do.
        case GLP_IPREPRO: return solveInSlices(lp, GLP_DUALP);
        case GLP_IHEUR: giveSolution(tree); break;
        case GLP_IBINGO: takeSolution(lp); break;
        case GLP_IBRANCH: branch(tree, lp); break;
        default: break;
        }
        return true;
    }

    /// On the element that is nearest to one half. The items follow from the elements.
    void branch(glp_tree* tree, glp_prob* lp) const {
        int chosen = 0;
        double nearest = 1;
        for (int column = 1; column <= problem_.size(); ++column) {
            const double distance = std::abs(glp_get_col_prim(lp, column) - 0.5);
            if (glp_ios_can_branch(tree, column) != 0 && distance < nearest) {
                chosen = column;
                nearest = distance;
            }
        }
        if (chosen > 0) {
            glp_ios_branch_upon(tree, chosen, GLP_UP_BRNCH);
        }
    }

    void giveSolution(glp_tree* tree) {
        const Optimum known = incumbent_.get();
        if (known.best == std::exchange(given_, known.best)) {
            return;
        }
        std::vector<double> columns(problem_.size() + 1);
        for (const Element e : known.solution) {
            columns[e + 1] = 1;
        }
        for (const LinearModel::Item& item : model_.items) {
            columns.push_back(std::ranges::any_of(item.coverers, [&](Element e) { return columns[e + 1] > 0; }) ? 1
                                                                                                                : 0);
        }
        glp_ios_heur_sol(tree, columns.data());
    }

    void takeSolution(glp_prob* lp) {
        Set x;
        for (Element e = 0; e < problem_.size(); ++e) {
            if (glp_mip_col_val(lp, e + 1) > 0.5) {
                x.push_back(e);
            }
        }
        if (problem_.constraint().isIndependent(x)) {
            incumbent_.offerSolution(x, problem_.objective().value(x));
        }
    }

    void offerBound(double units) {
        const double whole = std::floor(units * (1 + tolerance) + 1e-3);
        if (whole * static_cast<double>(unit_) < 9e18) {
            incumbent_.offerBound(static_cast<Value>(whole) * unit_);
        }
    }

    const Problem& problem_;
    const LinearModel& model_;
    Incumbent& incumbent_;
    const std::function<bool()>& goOn_;
    glp_prob* lp_;
    Value unit_ = 0; ///< Every f is a multiple of it.
    Value given_ = -1;
    std::exception_ptr failure_;
};

} // namespace

bool suitsGlpk(const Problem& problem) {
    const Coverage* coverage = linearObjective(problem);
    return coverage != nullptr && coverage->sets().items.size() <= 300'000 &&
           problem.size() + coverage->sets().itemCount <= 40'000;
}

void proveWithGlpk(const Problem& problem, Incumbent& incumbent, const Control& control,
                   const std::function<bool()>& goOn) {
    const LinearModel model = linearModel(problem, control);
    std::exception_ptr failure;
    // GLPK keeps its memory and settings per thread. A thread of its own leaves the caller's use of GLPK alone.
    std::jthread([&] {
        try {
            GlpkRun(problem, model, incumbent, goOn).run();
        } catch (...) {
            failure = std::current_exception();
        }
    }).join();
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace divscope
