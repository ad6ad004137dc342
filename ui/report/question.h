#pragma once

#include "ui/control/run.h"

#include <QString>

namespace divscope::ui {

struct Statement {
    QString term;
    QString text;
};

/// The data, the goal, the rules and the method of a run, for a reader who has never seen the program.
std::vector<Statement> questionOf(const Run& run);

/// "a, b and c", or after `most` of them "a, b and 7 more".
QString listedNames(const Instance& instance, const Set& elements, int most);
/// A value with what it counts: "a total distance (km) of 1,234".
QString valuePhrase(const Instance& instance, Value value);

} // namespace divscope::ui
