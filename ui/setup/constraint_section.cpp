#include "ui/setup/constraint_section.h"

#include "core/text/words.h"
#include "ui/dialogs/capacities_dialog.h"
#include "ui/look/wording.h"

namespace divscope::ui {

using SpecKind = ConstraintSpec::Kind;
constexpr std::array fixedKinds{SpecKind::Uniform, SpecKind::Degree, SpecKind::Forest, SpecKind::Bond};

ConstraintSection::ConstraintSection(Controller& controller)
    : Section(controller, "Constraint settings", {SettingError::Field::Constraint}), list_(column({})),
      rank_(makeLabel({}, "muted")) {
    auto* add = makeToolButton("Add a constraint", "Add a constraint that must hold as well", "add");
    rank_->setWordWrap(false);
    described(rank_, "Rank", "The size of the largest solution. For an intersection only a bound may be known.");
    setParts({row({makeLabel("Constraint", "heading"), stretch, rank_, add}), list_});
    edits(add, &QToolButton::clicked, [this](Settings& settings, bool) {
        const bool capped =
            std::ranges::count(settings.problem.constraints, SpecKind::Uniform, &ConstraintSpec::kind) > 0;
        settings.problem.constraints.push_back(specOfChoice(!capped ? 0 : settings.problem.onEdges() ? 2 : 1));
    });
}

ConstraintSpec ConstraintSection::specOfChoice(int choice) const {
    const std::vector<Attribute>& attributes = instance().graph().attributes();
    if (const auto attribute = choice - std::ssize(fixedKinds); attribute >= 0) {
        return {.kind = SpecKind::Group,
                .capacities = {1},
                .attribute = attribute < std::ssize(attributes) ? attributes[attribute].name : ""};
    }
    ConstraintSpec spec{.kind = fixedKinds.at(choice)};
    if (spec.kind == SpecKind::Degree) {
        spec.capacities.assign(std::clamp(instance().graph().vertexCount() / 3, 1, 10), 1);
    } else if (spec.kind != SpecKind::Uniform) {
        spec = parseConstraint(spec.kind == SpecKind::Forest ? "forest" : "bond");
    }
    return spec;
}

void ConstraintSection::addRow() {
    const int index = static_cast<int>(rows_.size());
    Row parts{nullptr,
              makeComboBox("Kind of constraint", "Which sets are allowed. Forest: edges with no cycle. Bond: edges "
                                                 "that can go without splitting the graph."),
              makeSpinBox("Capacity", "How many elements a solution may hold, in all or from each group", 0, 1'000'000),
              makeToolButton("Capacities", "Edit the capacity of each block", "table"),
              makeToolButton("Remove constraint", "Remove this constraint", "close")};
    parts.capacity->setFixedWidth(58);
    parts.widget = widgetOf(row({parts.kind, parts.capacity, parts.table, parts.remove}));
    parts.widget->layout()->setSpacing(3);
    list_->addWidget(parts.widget);
    rows_.push_back(parts);

    // A row may still be on show for a constraint that has just gone.
    const auto onSpec = [index](auto change) {
        return [index, change](Settings& settings, auto value) {
            if (index < std::ssize(settings.problem.constraints)) {
                change(settings.problem.constraints[index], value);
            }
        };
    };
    edits(parts.kind, &QComboBox::activated, onSpec([this](ConstraintSpec& spec, int choice) {
              if (const ConstraintSpec fresh = specOfChoice(choice);
                  fresh.kind != spec.kind || fresh.attribute != spec.attribute) {
                  spec = fresh;
              }
          }));
    edits(parts.capacity, &QSpinBox::valueChanged, onSpec([](ConstraintSpec& spec, int capacity) {
              if (spec.kind == SpecKind::Uniform || spec.kind == SpecKind::Group) {
                  spec.capacities = {capacity};
              }
          }));
    edits(parts.remove, &QToolButton::clicked, [index](Settings& settings, bool) {
        if (auto& all = settings.problem.constraints; index < std::ssize(all) && all.size() > 1) {
            all.erase(all.begin() + index);
        }
    });
    connect(parts.table, &QToolButton::clicked, this, [this, index] { editCapacities(index); });
}

void ConstraintSection::editCapacities(int index) {
    if (index < std::ssize(settings().problem.constraints)) {
        (new CapacitiesDialog(controller(), index, this))->open();
    }
}

void ConstraintSection::showRow(const Row& row, const ConstraintSpec& spec) const {
    QStringList choices{"At most K", "Degree blocks", "Forest", "Bond"};
    int current = static_cast<int>(std::ranges::find(fixedKinds, spec.kind) - fixedKinds.begin());
    for (const Attribute& attribute : instance().graph().attributes()) {
        if (spec.kind == SpecKind::Group && sameIgnoringCase(attribute.name, spec.attribute)) {
            current = static_cast<int>(choices.size());
        }
        choices << "Per " + displayText(attribute.name);
    }
    displayItems(row.kind, choices, current);
    const bool hasCapacity = spec.kind == SpecKind::Uniform || spec.kind == SpecKind::Group;
    row.capacity->setVisible(hasCapacity);
    display(row.capacity, hasCapacity ? spec.capacities.front() : 0);
    row.table->setVisible(isPartition(spec));
    row.remove->setVisible(settings().problem.constraints.size() > 1);
}

void ConstraintSection::showSettings() {
    const std::vector<ConstraintSpec> specs = settings().problem.constraints;
    while (rows_.size() < specs.size()) {
        addRow();
    }
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        rows_[i].widget->setVisible(i < specs.size());
        if (i < specs.size()) {
            showRow(rows_[i], specs[i]);
        }
    }
    const Problem& problem = instance().problem();
    const bool current = settings().problem == instance().settings();
    rank_->setText(current ? (problem.rankIsExact() ? "rank " : "size at most ") + grouped(problem.rank()) : QString());
}

} // namespace divscope::ui
