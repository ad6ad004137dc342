#include "ui/setup/problem_sections.h"

#include "core/samples/samples.h"
#include "core/text/words.h"
#include "ui/look/wording.h"

namespace divscope::ui {

GraphSection::GraphSection(Controller& controller)
    : Section(controller, "Graph settings", {SettingError::Field::Graph}), name_(makeLabel({}, "title")),
      size_(makeLabel({}, "muted")), note_(makeLabel({}, "muted")),
      complement_(makeCheckBox("Use the complement", "Link exactly those vertices that the file does not link")),
      details_(
          makeToolButton("Import details", "What was merged, dropped or ignored, and how the file is read", "table")) {
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setParts({row({name_, details_}), size_, note_, complement_});
    edits(complement_, &QCheckBox::clicked, [](Settings& settings, bool on) { settings.problem.complement = on; });
    connect(details_, &QToolButton::clicked, &controller, &Controller::importDetailsRequested);
}

void GraphSection::showSettings() {
    const Dataset& dataset = *instance().dataset();
    name_->setText(displayText(dataset.name, 60));
    size_->setText(sizeText(instance()));
    showText(note_, displayText(controller().note(), 500));
    complement_->setChecked(settings().problem.complement);
    complement_->setHidden(dataset.sets != nullptr);
    details_->setHidden(dataset.format == sampleFormat);
}

ObjectiveSection::ObjectiveSection(Controller& controller)
    : Section(controller, "Objective settings", {SettingError::Field::Objective}),
      objective_(makeComboBox("Objective", "What makes a solution good: f",
                              {"Coverage", "Sum of weights", "Facilities, by distance", "Facilities, by edge weight"})),
      elements_(makeFlatComboBox("Elements", "What a solution is made of. Forest and bond constraints pick edges.",
                                 {"pick vertices", "pick edges"})),
      radius_(makeSpinBox("Radius", "How many hops a vertex covers", 0, 99)),
      weights_(makeComboBox("Weights", "The vertex attribute that says what each is worth")),
      notes_(makeLabel({}, "muted")) {
    setParts({row({makeLabel("Objective (f)", "heading"), stretch, elements_}), objective_, row({radius_, weights_}),
              notes_});
    edits(objective_, &QComboBox::activated,
          [](Settings& settings, int index) { settings.problem.objective = static_cast<ObjectiveKind>(index); });
    edits(elements_, &QComboBox::activated, [](Settings& settings, int index) {
        settings.problem.edges = index == 1;
        if (settings.problem.onEdges() && index == 0) {
            settings.problem.constraints = {ConstraintSpec()};
        }
    });
    edits(radius_, &QSpinBox::valueChanged, [](Settings& settings, int hops) { settings.problem.radius = hops; });
    edits(weights_, &QComboBox::activated, [this](Settings& settings, int index) {
        const std::vector<Attribute>& attributes = instance().graph().attributes();
        settings.problem.weights = index > 0 && index <= std::ssize(attributes) ? attributes[index - 1].name : "";
    });
}

void ObjectiveSection::showSettings() {
    const ProblemSettings& problem = settings().problem;
    const bool ofSets = instance().dataset()->sets != nullptr;
    const bool coverage = problem.objective == ObjectiveKind::Coverage;
    objective_->setCurrentIndex(static_cast<int>(problem.objective));
    elements_->setCurrentIndex(problem.onEdges() ? 1 : 0);
    elements_->setHidden(ofSets);
    display(radius_, problem.radius);
    if (const QString unit = problem.radius == 1 ? " hop" : " hops"; radius_->suffix() != unit) {
        radius_->setSuffix(unit);
    }
    radius_->setVisible(problem.radius != 1 || (coverage && !ofSets && !problem.onEdges()));

    const std::vector<Attribute>& attributes = instance().graph().attributes();
    QStringList choices{"equal weights"};
    for (const QString& name : attributeNames(instance().graph())) {
        choices << "weight: " + name;
    }
    const auto chosen = std::ranges::find_if(
        attributes, [&](const Attribute& one) { return sameIgnoringCase(one.name, problem.weights); });
    displayItems(weights_, choices, chosen == attributes.end() ? 0 : static_cast<int>(chosen - attributes.begin()) + 1);
    weights_->setVisible(!problem.weights.empty() ||
                         (coverage ? !ofSets : problem.objective == ObjectiveKind::Linear && !problem.onEdges()));
    showText(notes_, displayText(joinedWith(instance().notes(), " "), 400));
}

ChoicesSection::ChoicesSection(Controller& controller)
    : Section(controller, "Required and forbidden", {SettingError::Field::Elements}), lists_(makeLabel()),
      clear_(makeToolButton("Clear required and forbidden", "Require and forbid nothing", "close")) {
    setParts({row({lists_, clear_})});
    edits(clear_, &QToolButton::clicked, [](Settings& settings, bool) {
        settings.problem.required.clear();
        settings.problem.forbidden.clear();
    });
}

void ChoicesSection::showSettings() {
    QStringList lines;
    for (const auto& [title, labels] :
         {std::pair{"Required: ", settings().problem.required}, {"Forbidden: ", settings().problem.forbidden}}) {
        if (!labels.empty()) {
            lines << title + displayText(listOfNames(labels), 90);
        }
    }
    showText(lists_, lines.join('\n'));
    clear_->setHidden(lines.isEmpty());
}

} // namespace divscope::ui
