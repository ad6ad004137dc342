#include "core/settings/parse_integer.h"
#include "core/settings/settings.h"
#include "core/text/words.h"

namespace divscope {

/// Cuts at commas. A backslash takes the character after it as it is.
static std::vector<std::string> specPieces(std::string_view text) {
    std::vector<std::string> pieces(1);
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == ',') {
            pieces.emplace_back();
        } else {
            pieces.back() += text[i] == '\\' && i + 1 < text.size() ? text[++i] : text[i];
        }
    }
    return pieces;
}

static std::string specEscaped(std::string_view name) {
    std::string text;
    for (const char c : name) {
        if (c == ',' || c == '\\') {
            text += '\\';
        }
        text += c;
    }
    return text;
}

static int specCapacity(std::string_view text, const std::string& what = "A capacity") {
    while (text.starts_with(' ')) {
        text.remove_prefix(1);
    }
    return parseInteger<int>(text, SettingError::Field::Constraint, what);
}

/// Names may hold the mark themselves, so the last one counts.
static std::pair<std::string, int> namedCapacity(const std::string& piece, char mark) {
    const std::size_t at = piece.rfind(mark);
    if (at == std::string::npos) {
        throw MalformedSetting(SettingError::Field::Constraint,
                               "\"" + piece + "\" has no capacity. Write group:ATTRIBUTE:CAP[,VALUE=CAP…].");
    }
    return {piece.substr(0, at), specCapacity(std::string_view(piece).substr(at + 1))};
}

ConstraintSpec parseConstraint(std::string_view text) {
    using Kind = ConstraintSpec::Kind;
    const std::size_t colon = text.find(':');
    const bool bare = colon == std::string_view::npos;
    const std::string_view kind = text.substr(0, colon);
    const std::string_view rest = bare ? "" : text.substr(colon + 1);

    if (bare && sameIgnoringCase(kind, "forest")) {
        return {.kind = Kind::Forest};
    }
    if (bare && sameIgnoringCase(kind, "bond")) {
        return {.kind = Kind::Bond};
    }
    if (!bare && sameIgnoringCase(kind, "uniform")) {
        return {.kind = Kind::Uniform, .capacities = {specCapacity(rest, "The K of uniform:K")}};
    }
    if (!bare && sameIgnoringCase(kind, "degree")) {
        ConstraintSpec spec{.kind = Kind::Degree, .capacities = {}};
        for (const std::string& piece : specPieces(rest)) {
            spec.capacities.push_back(specCapacity(piece));
        }
        return spec;
    }
    if (!bare && sameIgnoringCase(kind, "group")) {
        const std::vector<std::string> pieces = specPieces(rest);
        const auto [attribute, capacity] = namedCapacity(pieces.front(), ':');
        ConstraintSpec spec{.kind = Kind::Group, .capacities = {capacity}, .attribute = attribute};
        for (std::size_t i = 1; i < pieces.size(); ++i) {
            const auto [value, own] = namedCapacity(pieces[i], '=');
            spec.exceptions[value] = own;
        }
        return spec;
    }
    throw MalformedSetting(SettingError::Field::Constraint,
                           "\"" + std::string(text) +
                               "\" is not a constraint. Use uniform:K, degree:C1,C2,…, group:ATTRIBUTE:CAP, forest "
                               "or bond.");
}

std::string toText(const ConstraintSpec& spec) {
    std::vector<std::string> pieces;
    pieces.reserve(spec.capacities.size() + spec.exceptions.size());
    for (const int capacity : spec.capacities) {
        pieces.push_back(std::to_string(capacity));
    }
    switch (spec.kind) {
    case ConstraintSpec::Kind::Uniform: return "uniform:" + joinedWith(pieces, ",");
    case ConstraintSpec::Kind::Degree: return "degree:" + joinedWith(pieces, ",");
    case ConstraintSpec::Kind::Forest: return "forest";
    case ConstraintSpec::Kind::Bond: return "bond";
    case ConstraintSpec::Kind::Group: break;
    }
    for (const auto& [value, capacity] : spec.exceptions) {
        pieces.push_back(specEscaped(value) + "=" + std::to_string(capacity));
    }
    return "group:" + specEscaped(spec.attribute) + ":" + joinedWith(pieces, ",");
}

} // namespace divscope
