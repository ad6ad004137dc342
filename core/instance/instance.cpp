#include "core/instance/instance.h"

#include "core/instance/attributes.h"
#include "core/instance/parts.h"
#include "core/problem/coverage.h"
#include "core/text/numbers.h"

#include <algorithm>
#include <cmath>

namespace divscope {

/// Gives the library's errors the control to stand beside.
template <class Work>
static auto blaming(SettingError::Field field, const Work& work) {
    try {
        return work();
    } catch (const SettingError&) {
        throw;
    } catch (const Error& error) {
        throw SettingError(field, error.what());
    }
}

static bool lendsGraph(const Instance* previous, const Instance& next) {
    return previous != nullptr && previous->dataset() == next.dataset() &&
           previous->settings().complement == next.settings().complement;
}

static bool lendsObjective(const Instance* previous, const Instance& next) {
    const auto key = [](const ProblemSettings& of) {
        return std::tuple(of.onEdges(), of.objective, of.radius, of.weights);
    };
    return lendsGraph(previous, next) && key(previous->settings()) == key(next.settings());
}

static Graph graphFor(const Instance& next, const Instance* previous, const Control& control) {
    using Field = SettingError::Field;
    const Dataset* dataset = next.dataset().get();
    const ProblemSettings& settings = next.settings();
    if (dataset == nullptr || dataset->graph.vertexCount() == 0) {
        throw SettingError(Field::Graph, "The graph has no vertices.");
    }
    if (dataset->sets && settings.complement) {
        throw SettingError(Field::Graph, "A set system has no complement.");
    }
    Graph graph = lendsGraph(previous, next) ? previous->graph() : blaming(Field::Graph, [&] {
        return settings.complement ? dataset->graph.complement(control) : dataset->graph;
    });
    if (settings.onEdges() && graph.edges().empty()) {
        throw SettingError(Field::Constraint, std::string("The elements are to be edges, but ") +
                                                  (dataset->sets ? "a set system" : "the graph") + " has none.");
    }
    return graph;
}

Instance::Instance(std::shared_ptr<const Dataset> dataset, const ProblemSettings& settings, const Control& control,
                   const Instance* previous)
    : dataset_(std::move(dataset)), settings_(settings), graph_(graphFor(*this, previous, control)),
      objective_(blaming(SettingError::Field::Objective,
                         [&] {
                             return buildObjective({graph_, dataset_->sets.get(), settings_, notes_},
                                                   lendsObjective(previous, *this) ? previous->objective_ : nullptr,
                                                   control);
                         })),
      problem_(buildProblem(control)) {}

Problem Instance::buildProblem(const Control& control) {
    using Field = SettingError::Field;
    if (settings_.constraints.empty()) {
        throw SettingError(Field::Constraint, "At least one constraint is needed.");
    }
    const ConstraintPtr constraint = blaming(Field::Constraint, [&] {
        std::vector<ConstraintPtr> matroids;
        for (const ConstraintSpec& spec : settings_.constraints) {
            NamedMatroid named = buildMatroid({graph_, dataset_->sets.get(), settings_, notes_}, spec, control);
            matroids.push_back(std::move(named.matroid));
            blockNames_.push_back(std::move(named.blockNames));
        }
        return intersection(std::move(matroids));
    });

    const Set required = elementsNamed(settings_.required, "require");
    const Set forbidden = elementsNamed(settings_.forbidden, "forbid");
    const std::unique_ptr<Constraint::State> held = constraint->start();
    for (const Element element : required) {
        if (std::ranges::binary_search(forbidden, element)) {
            throw SettingError(Field::Elements, label(element) + " is both required and forbidden.");
        }
        if (!held->canAdd(element)) {
            throw SettingError(Field::Elements, "The required elements break the constraint: there is no room for " +
                                                    label(element) + ".");
        }
        held->add(element);
    }
    Problem problem =
        blaming(Field::Elements, [&] { return Problem(objective_, constraint, required, forbidden, control); });
    if (problem.rank() == 0) {
        throw forbidden.empty() ? SettingError(Field::Constraint, "The constraint allows no element at all.")
                                : SettingError(Field::Elements, "Every element that would fit is forbidden.");
    }
    return problem;
}

/// Ascending, so that the order in which they were named changes no result.
Set Instance::elementsNamed(const std::vector<std::string>& labels, const std::string& verb) const {
    const auto elementNamed = [&](const std::string& name) {
        const std::optional<Element> element = find(name);
        if (!element) {
            const std::string kind = settings_.onEdges() ? "edge" : dataset_->sets ? "set" : "vertex";
            throw SettingError(SettingError::Field::Elements, "There is no " + kind + " \"" + name + "\" to " + verb +
                                                                  ". The first is \"" + label(0) + "\".");
        }
        return *element;
    };
    Set elements(labels.size());
    std::ranges::transform(labels, elements.begin(), elementNamed);
    std::ranges::sort(elements);
    elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
    return elements;
}

std::string Instance::label(Element element) const {
    if (!settings_.onEdges()) {
        return graph_.label(element);
    }
    const Edge edge = graph_.edges()[element];
    return graph_.label(edge.u) + "--" + graph_.label(edge.v);
}

std::vector<std::string> Instance::labels(const Set& elements) const {
    std::vector<std::string> names(elements.size());
    std::ranges::transform(elements, names.begin(), [&](Element element) { return label(element); });
    return names;
}

std::optional<Element> Instance::find(std::string_view label) const {
    if (!settings_.onEdges()) {
        return graph_.find(label);
    }
    // A vertex's label may hold dashes too, so every cut is tried.
    const std::span<const Edge> edges = graph_.edges();
    for (std::size_t cut = label.find("--"); cut != std::string_view::npos; cut = label.find("--", cut + 1)) {
        const std::optional<Element> u = graph_.find(label.substr(0, cut));
        const std::optional<Element> v = graph_.find(label.substr(cut + 2));
        if (u && v) {
            const Edge wanted{std::min(*u, *v), std::max(*u, *v)};
            if (const auto found = std::ranges::lower_bound(edges, wanted); found != edges.end() && *found == wanted) {
                return static_cast<Element>(found - edges.begin());
            }
        }
    }
    return {};
}

int Instance::degree(Element element) const {
    if (dataset_->sets) {
        return static_cast<int>(dataset_->sets->itemsOf(element).size());
    }
    if (!settings_.onEdges()) {
        return static_cast<int>(graph_.neighbours(element).size());
    }
    const Edge edge = graph_.edges()[element];
    return static_cast<int>(graph_.neighbours(edge.u).size() + graph_.neighbours(edge.v).size());
}

std::string Instance::blockName(int matroid, int block) const {
    const std::vector<std::string>& names = blockNames_.at(matroid);
    return block >= 0 && block < std::ssize(names) ? names[block] : toText(settings_.constraints[matroid]);
}

std::vector<Element> Instance::coveredVertices(Element element) const {
    if (settings_.onEdges()) {
        const Edge edge = graph_.edges()[element];
        return {edge.u, edge.v};
    }
    if (!dataset_->sets && settings_.objective == ObjectiveKind::Linear) {
        return {element};
    }
    if (!dataset_->sets && settings_.objective == ObjectiveKind::Coverage) {
        const auto items = dynamic_cast<const Coverage&>(*objective_).sets().itemsOf(element);
        return {items.begin(), items.end()};
    }
    return {};
}

double Instance::toUnits(Value value) const {
    return static_cast<double>(value) / static_cast<double>(objective_->scale());
}

std::string Instance::format(Value value) const {
    return scaledText(value, objective_->scale());
}

Value Instance::fromUnits(double units) const {
    constexpr double largest = 0x1p62;
    const double scaled = std::clamp(units * static_cast<double>(objective_->scale()), -largest, largest);
    // 1.1 × 100 is a little over 110 in binary, and must not be rounded up to 111.
    const double nearest = std::round(scaled);
    return static_cast<Value>(std::abs(scaled - nearest) <= std::abs(scaled) * 1e-15 ? nearest : std::ceil(scaled));
}

Value Instance::roundingOf(Value value) const {
    return objective_->scale() > 1'000'000 ? value / 100'000'000'000 : 0;
}

Value Instance::optimumFromUnits(double units, Value lowest, Value highest) const {
    const Value typed = fromUnits(units);
    const Value nearest = typed <= lowest + roundingOf(lowest) ? lowest : std::min(typed, highest);
    return std::abs(typed - nearest) <= roundingOf(nearest) ? nearest : typed;
}

std::vector<std::pair<std::string, int>> groupsOf(const Graph& graph, const std::string& attribute) {
    std::vector<std::string> notes;
    const Grouping grouping = groupingBy(attributeNamed(graph, attribute, SettingError::Field::Constraint, notes));
    std::vector<std::pair<std::string, int>> groups;
    groups.reserve(grouping.values.size());
    for (const std::string& value : grouping.values) {
        groups.emplace_back(value, 0);
    }
    for (const int group : grouping.groupOf) {
        ++groups[group].second;
    }
    return groups;
}

} // namespace divscope
