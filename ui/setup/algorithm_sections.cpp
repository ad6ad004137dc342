#include "ui/setup/algorithm_sections.h"

#include "ui/look/theme.h"
#include "ui/look/wording.h"

#include <QButtonGroup>
#include <QRadioButton>

#include <cmath>

namespace divscope::ui {

/// The number boxes take values that are out of range, so that the reason can be given beside them.
constexpr int largestTyped = 999'999;
/// The quality slider counts in thousandths, from half the best known.
constexpr int qualitySteps = 1000;

AlgorithmSection::AlgorithmSection(Controller& controller)
    : Section(controller, "Algorithm settings", {SettingError::Field::Solutions}),
      count_(makeSpinBox("Solutions (r)", "How many solutions to find", 0, largestTyped)),
      algorithms_(new QButtonGroup(this)) {
    const std::array tips{"The paper’s Algorithm 1: all solutions share b greedy picks, and the rest spread out",
                          "The paper’s Algorithm 2: greedy picks, but no element may be used more than l times",
                          "DivScope’s own: a swap search for the most diverse solutions that reach a quality"};
    QBoxLayout* choices = column({});
    choices->setSpacing(2);
    for (const Algorithm algorithm : {Algorithm::Common, Algorithm::Limit, Algorithm::Refine}) {
        const int id = static_cast<int>(algorithm);
        auto* button = described(new QRadioButton(titleOf(algorithm)), titleOf(algorithm), tips.at(id));
        button->setObjectName(QString::fromUtf8(nameOf(algorithm)));
        button->setFocusPolicy(Qt::TabFocus);
        algorithms_->addButton(button, id);
        choices->addWidget(button);
    }
    setParts(
        {row({makeLabel("Solutions (r)", "heading"), stretch, count_}), makeLabel("Algorithm", "heading"), choices});
    edits(count_, &QSpinBox::valueChanged, [](Settings& settings, int r) { settings.r = r; });
    edits(algorithms_, &QButtonGroup::idClicked,
          [](Settings& settings, int id) { settings.algorithm = static_cast<Algorithm>(id); });
}

void AlgorithmSection::showSettings() {
    display(count_, settings().r);
    algorithms_->button(static_cast<int>(settings().algorithm))->setChecked(true);
}

ParameterSection::ParameterSection(Controller& controller)
    : Section(controller, "Parameter settings", {SettingError::Field::Parameter, SettingError::Field::Optimum}),
      title_(makeLabel({}, "heading")),
      slider_(described(new Slider, "Parameter slider",
                        "Left for diversity, right for quality. [ and ] move it from anywhere.")),
      number_(makeSpinBox("Parameter", "b or l, as a number", 0, largestTyped)), hint_(makeLabel({}, "muted")),
      quality_(makeDecimalBox("Quality", "The least f that every solution must reach", 0, 1e15, 6)),
      unit_(makeComboBox("Unit of the quality", "% of the best known value, or f itself", {"%", "f"})),
      distinct_(makeCheckBox("No two alike", "Return no two equal solutions")),
      effort_(makeSpinBox("Effort", "Each step up roughly doubles the work", 1, 10)),
      seed_(makeSpinBox("Seed", "The same seed gives the same answer", 0, std::numeric_limits<int>::max())),
      refineOptions_(widgetOf(column({row({"Effort", effort_, stretch, "Seed", seed_}), distinct_}))) {
    title_->setWordWrap(false);
    slider_->setObjectName("parameter");
    effort_->setFixedWidth(48);
    seed_->setFixedWidth(58);
    unit_->setFixedWidth(46);
    setParts({row({title_, stretch, number_, quality_, unit_}), slider_, hint_, refineOptions_});

    connect(slider_, &Slider::sliderPressed, this, [&controller] { controller.history().beginDrag(); });
    connect(slider_, &Slider::sliderReleased, this, [&controller] { controller.history().endDrag(); });
    edits(slider_, &Slider::valueChanged, [this](Settings& settings, int position) { slideTo(settings, position); });
    edits(number_, &QSpinBox::valueChanged, [this](Settings& settings, int value) { slideTo(settings, value); });
    edits(quality_, &QDoubleSpinBox::valueChanged, [](Settings& settings, double value) {
        if (settings.minValue) {
            settings.minValue = value;
        } else {
            settings.alpha = std::round(value * 1e6) / 1e8;
        }
    });
    edits(unit_, &QComboBox::activated, [this](Settings& settings, int unit) {
        if (unit == 0) {
            settings.minValue.reset();
        } else if (!settings.minValue) {
            settings.minValue = instance().toUnits(instance().fromUnits(settings.alpha * reference()));
        }
    });
    edits(distinct_, &QCheckBox::clicked, [](Settings& settings, bool on) { settings.refine.distinct = on; });
    edits(effort_, &QSpinBox::valueChanged, [](Settings& settings, int effort) { settings.refine.effort = effort; });
    edits(seed_, &QSpinBox::valueChanged, [](Settings& settings, int seed) { settings.refine.seed = seed; });
}

double ParameterSection::reference() const {
    return instance().toUnits(scene().run->reference.value_or(scene().bestKnown().value));
}

void ParameterSection::slideTo(Settings& settings, int position) const {
    const double share = static_cast<double>(position) / qualitySteps;
    if (settings.algorithm != Algorithm::Refine) {
        (settings.algorithm == Algorithm::Common ? settings.b : settings.l) = position;
    } else if (settings.minValue) {
        settings.minValue = instance().toUnits(instance().fromUnits(share * reference()));
    } else {
        settings.alpha = share;
    }
}

void ParameterSection::showGreedy() {
    const bool common = settings().algorithm == Algorithm::Common;
    const int value = common ? settings().sharedElements(instance().problem()) : settings().useLimit();
    const int advised = scene().run->basis->advisedLimit;
    title_->setText(parameterTitle(settings().algorithm));
    slider_->display(common ? 0 : 1,
                     common ? maxShared(instance().problem()) : std::clamp(settings().r, 1, maxSolutions), value);
    slider_->setMarked(common ? std::nullopt : std::optional(advised));
    display(number_, value);
    const bool overshoots = 2 * advised > scene().run->trace.r + 1;
    hint_->setText(common ? "Fewer for diversity, more for quality"
                          : "▲ The paper advises " + grouped(advised) +
                                (overshoots ? ", but past r/2 diversity falls" : " for diversity"));
}

void ParameterSection::showRefine() {
    const std::optional<double> floor = settings().minValue;
    const double share = floor ? *floor / std::max(reference(), 1e-9) : settings().alpha;
    title_->setText(floor ? "Least f" : "Quality (α)");
    // An absolute floor is rounded up to a value of f, which must not pull the handle from under the pointer.
    const bool agrees =
        floor && std::abs(slider_->value() * reference() / qualitySteps - *floor) < instance().toUnits(1);
    slider_->display(qualitySteps / 2, qualitySteps,
                     agrees ? slider_->value() : qRound(std::min(share, 1.0) * qualitySteps));
    slider_->setMarked(std::nullopt);
    display(quality_, floor.value_or(100 * share));
    unit_->setCurrentIndex(floor ? 1 : 0);
    distinct_->setChecked(settings().refine.distinct);
    display(effort_, settings().refine.effort);
    display(seed_, static_cast<int>(std::min<std::uint64_t>(settings().refine.seed, seed_->maximum())));
}

void ParameterSection::showSettings() {
    const bool refining = settings().algorithm == Algorithm::Refine;
    for (QWidget* widget : std::initializer_list<QWidget*>{quality_, unit_, refineOptions_}) {
        widget->setVisible(refining);
    }
    number_->setHidden(refining);
    hint_->setHidden(refining);
    slider_->setColour(colourOf(settings().algorithm));
    refining ? showRefine() : showGreedy();
}

} // namespace divscope::ui
