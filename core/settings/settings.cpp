#include "core/settings/settings.h"

#include "core/settings/fields.h"
#include "core/text/numbers.h"
#include "core/text/words.h"

#include <algorithm>
#include <cmath>

namespace divscope {

bool ProblemSettings::onEdges() const {
    return edges || std::ranges::any_of(constraints, [](const ConstraintSpec& spec) {
               return spec.kind == ConstraintSpec::Kind::Forest || spec.kind == ConstraintSpec::Kind::Bond;
           });
}

int Settings::sharedElements(const Problem& built) const {
    return b.value_or(maxShared(built) / 2);
}

int Settings::useLimit() const {
    return l.value_or((r - 1) / 4 + 1);
}

void checkRanges(const Settings& settings) {
    using Field = SettingError::Field;
    const auto check = [](Field field, const std::string& name, double value, double low, double high) {
        if (!std::isfinite(value) || value < low || value > high) {
            const std::string range = std::isinf(high) ? "at least " + numberText(low)
                                                       : "from " + numberText(low) + " to " + numberText(high);
            throw SettingError(field, name + " is " + numberText(value) + ", but must be " + range + ".");
        }
    };
    checkSolutionCount(settings.r);
    check(Field::Parameter, "The quality alpha", settings.alpha, 0, 1);
    check(Field::Parameter, "The least value", settings.minValue.value_or(0), 0, HUGE_VAL);
    check(Field::Parameter, "The effort", settings.refine.effort, 1, 10);
    check(Field::Optimum, "The known optimum", settings.knownOptimum.value_or(0), 0, HUGE_VAL);
}

Settings withDefaults(Settings settings, const Problem& built) {
    settings.b = settings.sharedElements(built);
    settings.l = settings.useLimit();
    return settings;
}

std::vector<std::string> toArguments(const Settings& settings) {
    std::vector<std::string> arguments;
    for (const SettingField& field : settingFields()) {
        const SettingField::Texts texts = field.get(settings);
        if (!field.isReadBy(settings) || (!field.alwaysShown && texts == field.get(Settings{}))) {
            continue;
        }
        for (const std::string& text : texts) {
            if (field.type == SettingField::Type::Switch) {
                arguments.push_back(field.flag());
            } else {
                arguments.insert(arguments.end(), {field.flag(), text});
            }
        }
    }
    return arguments;
}

std::string commandLine(const std::vector<std::string>& source, const Settings& settings) {
    return "divscope solve " + shellWords(source) + " " + shellWords(toArguments(settings));
}

} // namespace divscope
