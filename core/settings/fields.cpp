#include "core/settings/fields.h"

#include "core/settings/parse_integer.h"
#include "core/text/numbers.h"
#include "core/text/words.h"

#include <algorithm>

namespace divscope {
namespace {

using FieldTexts = SettingField::Texts;

/// The setting that is being read, for messages.
struct FieldOrigin {
    SettingError::Field control;
    std::string name;

    [[noreturn]] void reject(const std::string& text, const std::string& expected) const {
        throw MalformedSetting(control, name + " must be " + expected + ", not \"" + text + "\".");
    }
};

/// In the order of the enumerators.
FieldTexts choicesOf(Algorithm) {
    return {"common", "limit", "refine"};
}

FieldTexts choicesOf(ObjectiveKind) {
    return {"coverage", "linear", "facility-distance", "facility-weight"};
}

template <class T>
std::string fieldText(const T& value) {
    if constexpr (std::is_same_v<T, bool>) {
        return value ? "true" : "false";
    } else if constexpr (std::is_enum_v<T>) {
        return choicesOf(value)[static_cast<std::size_t>(value)];
    } else if constexpr (std::is_integral_v<T>) {
        return std::to_string(value);
    } else if constexpr (std::is_same_v<T, double>) {
        return numberText(value);
    } else if constexpr (std::is_same_v<T, ConstraintSpec>) {
        return toText(value);
    } else {
        return value;
    }
}

std::size_t choiceIndex(const FieldTexts& choices, const std::string& text, const FieldOrigin& origin) {
    const auto found = std::ranges::find_if(choices, [&](const auto& name) { return sameIgnoringCase(name, text); });
    if (found == choices.end()) {
        origin.reject(text, "one of " + listOfNames(choices));
    }
    return static_cast<std::size_t>(found - choices.begin());
}

template <class T>
T fieldValue(const std::string& text, const FieldOrigin& origin) {
    if constexpr (std::is_same_v<T, bool>) {
        return choiceIndex({"true", "false"}, text, origin) == 0;
    } else if constexpr (std::is_enum_v<T>) {
        return static_cast<T>(choiceIndex(choicesOf(T{}), text, origin));
    } else if constexpr (std::is_integral_v<T>) {
        return parseInteger<T>(text, origin.control, origin.name);
    } else if constexpr (std::is_same_v<T, double>) {
        const std::optional<double> number = numberIn(text);
        if (!number) {
            origin.reject(text, "a number");
        }
        return *number;
    } else if constexpr (std::is_same_v<T, ConstraintSpec>) {
        return parseConstraint(text);
    } else {
        return text;
    }
}

/// How a member of one, at most one, or any number of values turns into texts and back.
template <class T>
struct FieldShape {
    // A seed is text, because readers of JSON round numbers of 64 bits.
    static constexpr auto type = std::is_same_v<T, bool>                               ? SettingField::Type::Switch
                                 : std::is_same_v<T, int> || std::is_same_v<T, double> ? SettingField::Type::Number
                                                                                       : SettingField::Type::Text;
    static FieldTexts write(const T& value) { return {fieldText(value)}; }
    static T read(const FieldTexts& texts, const FieldOrigin& origin) {
        return fieldValue<T>(texts.empty() ? "" : texts.back(), origin);
    }
};

template <class T>
struct FieldShape<std::optional<T>> {
    static constexpr auto type = FieldShape<T>::type;
    static FieldTexts write(const std::optional<T>& value) {
        return value ? FieldShape<T>::write(*value) : FieldTexts();
    }
    static std::optional<T> read(const FieldTexts& texts, const FieldOrigin& origin) {
        return texts.empty() ? std::optional<T>() : FieldShape<T>::read(texts, origin);
    }
};

template <class T>
struct FieldShape<std::vector<T>> {
    static constexpr auto type = SettingField::Type::List;
    static FieldTexts write(const std::vector<T>& values) {
        FieldTexts texts(values.size());
        std::ranges::transform(values, texts.begin(), fieldText<T>);
        return texts;
    }
    static std::vector<T> read(const FieldTexts& texts, const FieldOrigin& origin) {
        std::vector<T> values(texts.size());
        std::ranges::transform(texts, values.begin(), [&](const auto& text) { return fieldValue<T>(text, origin); });
        return values;
    }
};

/// `path` leads from Settings to the member.
template <auto... path>
SettingField boundField(SettingError::Field control, SettingField field) {
    const auto member = [](auto& settings) -> auto& { return (settings.*....*path); };
    using Shape = FieldShape<std::remove_cvref_t<decltype(member(std::declval<Settings&>()))>>;
    field.type = Shape::type;
    field.get = [member](const Settings& settings) { return Shape::write(member(settings)); };
    field.set = [member, origin = FieldOrigin{control, field.name}](Settings& settings, const FieldTexts& texts) {
        member(settings) = Shape::read(texts, origin);
    };
    return field;
}

} // namespace

const std::vector<SettingField>& settingFields() {
    using enum SettingError::Field;
    using S = Settings;
    using P = ProblemSettings;
    constexpr Algorithm refining = Algorithm::Refine;
    static const std::vector<SettingField> fields{
        boundField<&S::problem, &P::complement>(Graph, {"complement", "", "Use the complement of the graph"}),
        boundField<&S::problem, &P::edges>(Elements,
                                           {"edges", "", "Pick edges, not vertices; forest and bond imply it"}),
        boundField<&S::problem, &P::objective>(
            Objective, {"objective", "NAME", "coverage (default), linear, facility-distance or facility-weight"}),
        boundField<&S::problem, &P::radius>(Objective, {"radius", "N", "How many hops a vertex covers (default 1)"}),
        boundField<&S::problem, &P::weights>(Objective, {"weights", "ATTRIBUTE", "Weigh the vertices by an attribute"}),
        boundField<&S::problem, &P::constraints>(Constraint,
                                                 {"constraint", "SPEC",
                                                  "uniform:K (default uniform:10), degree:C1,C2,..., forest, bond\n"
                                                  "or group:ATTRIBUTE:CAP[,VALUE=CAP...]; repeat it to intersect",
                                                  std::nullopt, true}),
        boundField<&S::problem, &P::required>(Elements, {"require", "LABEL", "Put it in every solution; repeatable"}),
        boundField<&S::problem, &P::forbidden>(Elements, {"forbid", "LABEL", "Put it in no solution; repeatable"}),
        boundField<&S::r>(Solutions, {"r", "N", "How many solutions (default 20)", std::nullopt, true}),
        boundField<&S::algorithm>(Parameter,
                                  {"algorithm", "NAME", "common (default), limit or refine", std::nullopt, true}),
        boundField<&S::b>(Parameter,
                          {"b", "N", "common: shared elements, 0 to the rank (default half)", Algorithm::Common}),
        boundField<&S::l>(Parameter,
                          {"l", "N", "limit: use limit, 1 to r (default r/4, rounded up)", Algorithm::Limit}),
        boundField<&S::alpha>(
            Parameter,
            {"alpha", "A", "refine: the least f, as a share of the best known (default 0.98)", refining, true}),
        boundField<&S::minValue>(Parameter, {"min-value", "F", "refine: the least f, in place of --alpha", refining}),
        boundField<&S::refine, &RefineOptions::distinct>(Parameter,
                                                         {"distinct", "", "refine: no two equal solutions", refining}),
        boundField<&S::refine, &RefineOptions::effort>(
            Parameter, {"effort", "N", "refine: 1 to 10, each about twice the work (default 3)", refining}),
        boundField<&S::refine, &RefineOptions::seed>(Parameter,
                                                     {"seed", "N", "refine: the seed (default 1)", refining}),
        boundField<&S::knownOptimum>(Optimum, {"known-optimum", "F", "The optimum, if you know it"})};
    return fields;
}

bool SettingField::isReadBy(const Settings& settings) const {
    const bool replaced = name == "alpha" && settings.minValue;
    return !replaced && onlyFor.value_or(settings.algorithm) == settings.algorithm;
}

void applyGiven(const GivenSettings& given, Settings& settings) {
    const ProblemSettings before = settings.problem;
    std::vector<Algorithm> implied;
    for (const SettingField& field : settingFields()) {
        if (const auto found = given.find(field.name); found != given.end()) {
            field.set(settings, found->second);
            if (field.onlyFor) {
                implied.push_back(*field.onlyFor);
            }
        }
    }
    if (!given.contains("algorithm") && !implied.empty() && std::ranges::count(implied, settings.algorithm) == 0) {
        settings.algorithm = implied.front();
    }

    // What was inherited gives way to what was asked for.
    if (given.contains("alpha") && !given.contains("min-value")) {
        settings.minValue.reset();
    }
    if (!given.contains("known-optimum") && settings.problem != before) {
        settings.knownOptimum.reset();
    }
    if (given.contains("r") && !given.contains("l") && settings.l > settings.r) {
        settings.l = settings.r;
    }
}

} // namespace divscope
