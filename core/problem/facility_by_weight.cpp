#include "core/problem/facility.h"
#include "core/problem/incidence.h"
#include "core/problem/weights.h"

#include <algorithm>

namespace divscope {
namespace {

class FacilityByWeight final : public Facility {
public:
    FacilityByWeight(const Graph& graph, const Control& control)
        : incidence_(graph, control), weights_(scaleWeights(graph.edgeWeights(), control, graph.vertexCount())),
          ownWeight_(*std::max_element(weights_.values.begin(), weights_.values.end())) {}

    int size() const override { return incidence_.vertexCount(); }
    Value scale() const override { return weights_.scale; }
    std::unique_ptr<State> start() const override { return std::make_unique<Served>(*this); }
    std::vector<Service> servicesOf(Element e) const override {
        std::vector<Service> services;
        forEachClient(e, [&](Element v, Value weight) { services.push_back({v, weight}); });
        return services;
    }

private:
    class Served final : public State {
    public:
        explicit Served(const FacilityByWeight& f) : f_(f), served_(f.size()), held_(f.size()) {}

        std::unique_ptr<State> clone() const override { return std::make_unique<Served>(*this); }
        Value value() const override { return value_; }
        Value gain(Element e) const override {
            Value gain = 0;
            f_.forEachClient(e, [&](Element v, Value weight) { gain += std::max<Value>(weight - served_[v], 0); });
            return gain;
        }
        void add(Element e) override {
            held_[e] = true;
            f_.forEachClient(e, [&](Element v, Value weight) { serve(v, std::max(weight, served_[v])); });
        }
        void remove(Element e) override {
            held_[e] = false;
            f_.forEachClient(e, [&](Element v, Value weight) {
                if (weight == served_[v]) {
                    serve(v, bestOffer(v));
                }
            });
        }

    private:
        Value bestOffer(Element v) const {
            Value best = 0;
            f_.forEachClient(v,
                             [&](Element server, Value weight) { best = std::max(best, held_[server] ? weight : 0); });
            return best;
        }
        void serve(Element v, Value weight) {
            value_ += weight - served_[v];
            served_[v] = weight;
        }

        const FacilityByWeight& f_;
        std::vector<Value> served_;
        std::vector<bool> held_;
        Value value_ = 0;
    };

    /// Similarity is symmetric, so a vertex's clients are also its servers.
    template <class Visit>
    void forEachClient(Element v, Visit visit) const {
        visit(v, ownWeight_);
        for (const auto arc : incidence_.arcsFrom(v)) {
            visit(arc.to, weights_.values[arc.edge]);
        }
    }

    Incidence incidence_;
    ScaledWeights weights_;
    Value ownWeight_;
};

} // namespace

ObjectivePtr facilityLocation(const Graph& graph, const Control& control) {
    // With every weight 1, a vertex is served just when it is covered.
    return graph.edgeWeights().empty() ? vertexCoverage(graph, 1, {}, control)
                                       : std::make_shared<FacilityByWeight>(graph, control);
}

} // namespace divscope
