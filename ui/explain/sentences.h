#pragma once

#include "core/trace/explain.h"
#include "ui/control/run.h"

#include <QString>

// A run's decisions in plain words, as plain text. Steps are numbered from 1.
namespace divscope::ui {

/// A pair's figure in one column of the key.
QString figureText(const Instance& instance, const Pair& pair, Rule rule);
QString whySentence(const Run& run, int step, const Explanation& explanation);
/// "8,400 → 420 → 3 → 1"
QString funnelText(const Explanation& explanation);
QString endingSentence(const Run& run, const std::vector<ShortSolution>& shorts);
QString verdictSentence(const Run& run, int step, int solution, Element element, const Verdict& verdict);

} // namespace divscope::ui
