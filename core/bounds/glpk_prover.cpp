#include "core/bounds/provers.h"
#include "core/bounds/relaxation.h"

#include <algorithm>
#include <cmath>
#include <queue>
#include <thread>

namespace divscope {

namespace {

/// GLPK's own branch and bound cannot be stopped while it solves a node, so it is given only the linear programs.
class LpSearch {
public:
    LpSearch(const Problem& problem, const LinearModel& model, Incumbent& incumbent, const std::function<bool()>& goOn)
        : problem_(problem), incumbent_(incumbent), goOn_(goOn), relaxation_(model, problem.size()) {}

    /// Dives from the open node of largest bound, again and again.
    void run() {
        leaveOpen({incumbent_.get().upperBound, problem_.required(), problem_.forbidden()});
        while (!open_.empty()) {
            incumbent_.offerBound(open_.top().bound);
            Node node = open_.top();
            open_.pop();
            openBytes_ -= node.bytes();
            if (!dive(std::move(node))) {
                return;
            }
        }
        incumbent_.offerBound(incumbent_.best());
    }

private:
    struct Node {
        Value bound = 0;
        Set taken;
        Set refused;
        std::size_t bytes() const { return 2 * sizeof(Node) + sizeof(Element) * (taken.size() + refused.size()); }
        bool operator<(const Node& other) const { return bound < other.bound; }
    };

    void leaveOpen(Node node) {
        openBytes_ += node.bytes();
        open_.push(std::move(node));
    }

    /// Takes one element after another, and leaves each refusal open. False if it was cut short.
    bool dive(Node node) {
        while (node.bound > incumbent_.best() && problem_.constraint().isIndependent(node.taken)) {
            const bool solved = relaxation_.solve(node.taken, node.refused, incumbent_.best(), goOn_);
            node.bound = std::min(node.bound, relaxation_.bound());
            incumbent_.offerBound(std::max(node.bound, open_.empty() ? 0 : open_.top().bound));
            if (!solved || openBytes_ > mostOpenBytes) {
                return false;
            }
            const Set undecided = relaxation_.undecided(incumbent_.best());
            offerRounded(node.taken, undecided);
            if (undecided.empty() || node.bound <= incumbent_.best()) {
                break;
            }
            const Element e = std::ranges::min(
                undecided, {}, [&](Element candidate) { return std::abs(relaxation_.share(candidate) - 0.6); });
            Node without = node;
            without.refused.push_back(e);
            leaveOpen(std::move(without));
            node.taken.push_back(e);
        }
        return true;
    }

    void offerRounded(Set x, Set undecided) {
        std::erase_if(undecided, [&](Element e) { return relaxation_.share(e) < 1e-6; });
        std::ranges::stable_sort(undecided, std::greater<>(), [&](Element e) { return relaxation_.share(e); });
        const auto room = stateAt(problem_.constraint(), x);
        for (const Element e : undecided) {
            if (room->canAdd(e)) {
                room->add(e);
                x.push_back(e);
            }
        }
        incumbent_.offerSolution(x, problem_.objective().value(x));
    }

    static constexpr std::size_t mostOpenBytes = 200'000'000;

    const Problem& problem_;
    Incumbent& incumbent_;
    const std::function<bool()>& goOn_;
    Relaxation relaxation_;
    std::priority_queue<Node> open_;
    std::size_t openBytes_ = 0;
};

} // namespace

bool suitsGlpk(const Problem& problem) {
    const Coverage* coverage = modelledObjective(problem);
    return coverage != nullptr && coverage->sets().items.size() <= 200'000 &&
           problem.size() + coverage->sets().itemCount <= 40'000;
}

void proveWithGlpk(const Problem& problem, Incumbent& incumbent, const Control& control,
                   const std::function<bool()>& goOn) {
    const LinearModel model = linearModel(problem, control);
    std::exception_ptr failure;
    // GLPK keeps its memory and settings per thread. A thread of its own leaves the caller's use of GLPK alone.
    std::jthread([&] {
        try {
            LpSearch(problem, model, incumbent, goOn).run();
        } catch (...) {
            failure = std::current_exception();
        }
    }).join();
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace divscope
