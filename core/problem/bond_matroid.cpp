#include "core/problem/incidence.h"
#include "core/problem/members.h"

#include <algorithm>
#include <numeric>

namespace divscope {
namespace {

/// An edge can be taken out unless it is a bridge of what is left. Bridges are found at the first question after a
/// change, so a run of changes costs one search.
class BondState final : public Constraint::State {
public:
    explicit BondState(const Incidence& graph) : graph_(graph), status_(graph.edgeCount(), Status::OnCycle) {}

    std::unique_ptr<State> clone() const override { return std::make_unique<BondState>(*this); }
    bool canAdd(Element e) const override {
        settle();
        return status_[e] == Status::OnCycle;
    }
    std::optional<int> choices() const override {
        settle();
        return choices_;
    }
    void add(Element e) override {
        status_[e] = Status::Taken;
        --choices_;
        takenSince_.push_back(e);
    }
    void remove(Element e) override {
        status_[e] = Status::OnCycle;
        searchAll_ = true;
    }

private:
    enum class Status : std::uint8_t { OnCycle, Bridge, Taken };

    struct Visit {
        std::span<const Incidence::Arc> untried;
        Element arrivedBy = noElement;
        int order = 0;
        int lowest = 0; ///< The earliest vertex that an edge from below leads back to.
    };

    void settle() const {
        if (!searchAll_ && takenSince_.empty()) {
            return;
        }
        std::vector<int> orderOf(graph_.vertexCount());
        if (searchAll_) {
            std::replace(status_.begin(), status_.end(), Status::Bridge, Status::OnCycle);
            choices_ = static_cast<int>(std::count(status_.begin(), status_.end(), Status::OnCycle));
            for (Element v = 0; v < graph_.vertexCount(); ++v) {
                markBridgesFrom(v, orderOf);
            }
        }
        // Taking an edge out leaves the old bridges, and makes new ones only among the cycles around it.
        for (const Element e : takenSince_) {
            markBridgesFrom(graph_.ends(e).u, orderOf);
        }
        searchAll_ = false;
        takenSince_.clear();
    }

    /// Tarjan's search, over the edges not yet known to be bridges.
    void markBridgesFrom(Element start, std::vector<int>& orderOf) const {
        if (orderOf[start] != 0) {
            return;
        }
        int visited = orderOf[start] = 1;
        std::vector<Visit> path;
        Visit at{graph_.arcsFrom(start), noElement, 1, 1};
        while (!at.untried.empty() || !path.empty()) {
            if (at.untried.empty()) {
                if (at.lowest == at.order) {
                    status_[at.arrivedBy] = Status::Bridge;
                    --choices_;
                }
                path.back().lowest = std::min(path.back().lowest, at.lowest);
                at = path.back();
                path.pop_back();
                continue;
            }
            const auto arc = at.untried.front();
            at.untried = at.untried.subspan(1);
            if (status_[arc.edge] != Status::OnCycle || arc.edge == at.arrivedBy) {
                continue;
            }
            if (orderOf[arc.to] != 0) {
                at.lowest = std::min(at.lowest, orderOf[arc.to]);
            } else {
                orderOf[arc.to] = ++visited;
                path.push_back(at);
                at = {graph_.arcsFrom(arc.to), arc.edge, visited, visited};
            }
        }
    }

    const Incidence& graph_;
    mutable std::vector<Status> status_;
    mutable Set takenSince_;
    mutable bool searchAll_ = true;
    mutable int choices_ = 0;
};

class BondMatroid final : public Constraint {
public:
    explicit BondMatroid(const Graph& graph) : graph_(graph) {}

    int size() const override { return graph_.edgeCount(); }
    std::unique_ptr<State> start() const override { return std::make_unique<BondState>(graph_); }

private:
    /// The dual of the graphic matroid: |x|, less the components that taking all of x out would add.
    int rankOf(const Set& x, const Control& control) const override {
        const std::vector<bool> taken = membersOf(x, size());
        Set edges(size());
        std::iota(edges.begin(), edges.end(), 0);
        const int whole = graph_.forestSize(edges, control);
        std::erase_if(edges, [&](Element e) { return taken[e]; });
        return static_cast<int>(x.size()) - (whole - graph_.forestSize(edges, control));
    }

    Incidence graph_;
};

} // namespace

ConstraintPtr bondMatroid(const Graph& graph) {
    return std::make_shared<BondMatroid>(graph);
}

} // namespace divscope
