#include "core/io/nodes.h"

#include "core/graph/size_limits.h"
#include "core/graph/stop_poll.h"

#include <cmath>
#include <numbers>

namespace divscope::io {
namespace {

/// How many vertices carry each label.
struct LabelUse {
    LabelIndex distinct;
    std::vector<int> uses;

    LabelUse(const std::vector<std::string>& labels, StopPoll& poll) : uses(labels.size()) {
        for (const std::string& label : labels) {
            poll();
            if (!label.empty()) {
                ++uses[distinct.add(label)];
            }
        }
    }
};

/// Empty where a vertex has none. None at all if the attribute is a category, with few values for many vertices.
std::vector<std::string> namesFrom(const Reading& reading, const std::string& attribute, StopPoll& poll) {
    std::vector<std::string> labels;
    labels.reserve(reading.draft.ids().size());
    int given = 0;
    for (Element v = 0; v < reading.draft.ids().size(); ++v) {
        poll();
        given += labels.emplace_back(singleLine(reading.draft.attribute(v, attribute))).empty() ? 0 : 1;
    }
    return given == 0 || 2 * LabelUse(labels, poll).distinct.size() < given ? std::vector<std::string>() : labels;
}

/// So that a table of vertices can still be joined by them.
void keepIds(GraphDraft& draft, const std::vector<std::string>& labels, StopPoll& poll) {
    const std::vector<std::string> attributes = draft.attributeNames();
    bool differ = false;
    for (Element v = 0; v < draft.ids().size(); ++v) {
        differ = differ || (!labels[v].empty() && labels[v] != draft.ids().label(v));
    }
    if (differ && std::ranges::find(attributes, "id") == attributes.end()) {
        for (Element v = 0; v < draft.ids().size(); ++v) {
            poll();
            draft.setAttribute(v, "id", draft.ids().label(v));
        }
    }
}

void applyCoordinates(Reading& reading) {
    GraphDraft& draft = reading.draft;
    const std::vector<std::string> names = draft.attributeNames();
    const auto columns = findCoordinateColumns(names);
    if (!columns) {
        return;
    }
    StopPoll poll(reading.control);
    std::vector<std::optional<Point>> positions(draft.ids().size());
    for (Element v = 0; v < draft.ids().size(); ++v) {
        poll();
        positions[v] = columns->pointAt(draft.attribute(v, names[columns->x]), draft.attribute(v, names[columns->y]));
    }
    columns->project(positions, reading);
    bool used = false;
    for (Element v = 0; v < draft.ids().size(); ++v) {
        if (const std::optional<Point>& point = positions[v]) {
            draft.setPosition(v, *point);
            used = true;
        }
    }
    if (used) {
        draft.removeAttribute(names[columns->x]);
        draft.removeAttribute(names[columns->y]);
    }
}

} // namespace

Element Nodes::declare(std::string_view id) {
    if (trimmed(id).empty()) {
        throw Error("A node has no id.");
    }
    const Element node = reading_.draft.vertex(singleLine(id));
    declared_.resize(reading_.draft.ids().size());
    redeclared_ += declared_[node] ? 1 : 0;
    declared_[node] = true;
    return node;
}

void Nodes::set(Element node, std::string_view property, std::string_view value) {
    if (!property.empty() && (!trimmed(value).empty() || !reading_.draft.attribute(node, property).empty())) {
        reading_.draft.setAttribute(node, property, trimmed(value));
    }
}

void Nodes::offerToEdge(std::string_view property, std::string_view value) {
    value = trimmed(value);
    if (isMissing(value)) {
        return;
    }
    edgeProperties_.emplace(property);
    checkLimit(std::ssize(edgeProperties_), maxAttributes, "edge attributes");
    const int rank = weightRank(property);
    if (const auto number = rank > 0 && rank >= weightRank_ ? parseNumber(value) : std::nullopt) {
        weight_ = number;
        weightRank_ = rank;
        weightName_ = property;
    }
}

void Nodes::addEdge(std::string_view source, std::string_view target) {
    if (trimmed(source).empty() || trimmed(target).empty()) {
        throw Error("An edge lacks its source or its target.");
    }
    GraphDraft& draft = reading_.draft;
    draft.addEdge(draft.vertex(singleLine(source)), draft.vertex(singleLine(target)), weight_);
    if (weight_) {
        weightNames_.insert(weightName_);
    }
    weight_.reset();
    weightRank_ = 0;
}

void Nodes::finish() {
    if (const auto undeclared = reading_.draft.ids().size() - std::count(declared_.begin(), declared_.end(), true)) {
        reading_.warn("Added " + counted(undeclared, "vertex", "vertices") + " that only edges mention.");
    }
    if (redeclared_ > 0) {
        reading_.warn("Merged " + counted(redeclared_, "repeated declaration") + " of a node id.");
    }
    std::vector<std::string> ignored;
    std::ranges::set_difference(edgeProperties_, weightNames_, std::back_inserter(ignored));
    if (!ignored.empty()) {
        reading_.warn("Ignored the edge attributes " + listed(ignored) + ".");
    }
    if (std::ranges::any_of(weightNames_, [](const std::string& name) { return !isOneOf(name, {"weight"}); })) {
        reading_.warn("Took the edge weights from " + listed({weightNames_.begin(), weightNames_.end()}) + ".");
    }
    applyCoordinates(reading_);
    applyLabels(reading_);
}

int weightRank(std::string_view name) {
    int rank = 0;
    for (const std::string_view known :
         {"w", "gewicht", "poids", "peso", "count", "score", "capacity", "strength", "dist", "distance", "cost",
          "length", "value", "wt", "edge weight", "edge_weight", "weights", "weight"}) {
        ++rank;
        if (isOneOf(name, {known})) {
            return rank;
        }
    }
    return 0;
}

void nameVertices(Reading& reading, std::vector<std::string> labels) {
    StopPoll poll(reading.control);
    const LabelIndex& ids = reading.draft.ids();
    for (Element v = 0; v < ids.size(); ++v) {
        poll();
        if (labels[v].empty()) {
            labels[v] = ids.label(v);
        }
    }
    LabelUse use(labels, poll);
    std::int64_t renamed = 0;
    for (Element v = 0; v < ids.size(); ++v) {
        poll();
        if (use.uses[use.distinct.find(labels[v])] > 1) {
            do {
                labels[v] += " (" + ids.label(v) + ")";
            } while (use.distinct.find(labels[v]) != noElement);
            use.distinct.add(labels[v]);
            ++renamed;
        }
    }
    if (renamed > 0) {
        reading.warn(counted(renamed, "vertex", "vertices") + " share a label. They stay apart, with the id added.");
    }
    reading.draft.setLabels(std::move(labels));
}

void applyLabels(Reading& reading) {
    StopPoll poll(reading.control);
    for (const std::string_view wanted : {"label", "name"}) {
        for (const std::string& attribute : reading.draft.attributeNames()) {
            if (!isOneOf(attribute, {wanted})) {
                continue;
            }
            if (std::vector<std::string> labels = namesFrom(reading, attribute, poll); !labels.empty()) {
                reading.draft.removeAttribute(attribute);
                keepIds(reading.draft, labels, poll);
                nameVertices(reading, std::move(labels));
                return;
            }
            reading.warn("The values of " + inQuotes(attribute) +
                         " repeat too often to name the vertices, and were kept as an attribute.");
        }
    }
}

std::optional<Point> CoordinateColumns::pointAt(std::string_view xText, std::string_view yText) const {
    const auto across = parseNumber(xText);
    const auto up = parseNumber(yText);
    return across && up ? std::optional(Point{*across, downwards ? 0 - *up : *up}) : std::nullopt;
}

void CoordinateColumns::project(std::vector<std::optional<Point>>& positions, Reading& reading) const {
    double south = HUGE_VAL;
    double north = -HUGE_VAL;
    for (const std::optional<Point>& position : positions) {
        south = position ? std::min(south, position->y) : south;
        north = position ? std::max(north, position->y) : north;
    }
    if (!inDegrees || south > north || south < -90 || north > 90) {
        return;
    }
    constexpr double radiansPerDegree = std::numbers::pi / 180;
    constexpr double kilometresPerDegree = 6371 * radiansPerDegree;
    const double narrowing = std::cos((south + north) / 2 * radiansPerDegree);
    for (std::optional<Point>& position : positions) {
        if (position) {
            position = Point{position->x * narrowing * kilometresPerDegree, position->y * kilometresPerDegree};
        }
    }
    reading.warn("Longitude and latitude were turned into kilometres on a flat map, which is true to scale at the "
                 "middle latitude only.");
}

std::optional<CoordinateColumns> findCoordinateColumns(const std::vector<std::string>& names) {
    const auto indexOf = [&](std::string_view wanted) -> std::size_t {
        return std::ranges::find_if(names, [&](const std::string& name) { return isOneOf(name, {wanted}); }) -
               names.begin();
    };
    constexpr std::string_view screenY = "y_coordinate"; // SocNetV's.
    for (const auto& [x, y] : {std::pair<std::string_view, std::string_view>{"x", "y"},
                               {"lon", "lat"},
                               {"lng", "lat"},
                               {"long", "lat"},
                               {"longitude", "latitude"},
                               {"x_coordinate", screenY}}) {
        if (indexOf(x) < names.size() && indexOf(y) < names.size()) {
            return CoordinateColumns{indexOf(x), indexOf(y), y == screenY, y.starts_with("lat")};
        }
    }
    return std::nullopt;
}

} // namespace divscope::io
