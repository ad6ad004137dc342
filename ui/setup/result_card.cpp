#include "ui/setup/result_card.h"

#include "core/trace/spread.h"
#include "ui/look/wording.h"
#include "ui/widgets/controls.h"

namespace divscope::ui {

ResultCard::ResultCard(Controller& controller)
    : Pane(controller, "resultCard", "Result", Change::Cursor | Change::Optimum | Change::Settings),
      title_(makeLabel({}, "heading")), quality_(makeLabel()), diversity_(makeLabel()), spread_(makeLabel({}, "muted")),
      calls_(makeLabel({}, "muted")), shortfall_(makeLabel({}, "error")), spreadJob_(controller.jobs()) {
    quality_->setObjectName("quality");
    diversity_->setObjectName("diversityResult");
    described(spread_, "Spread",
              "How many solutions differ from all before them, the fewest elements that any two differ in, "
              "and the entropy of the counts");
    auto* card = new QFrame;
    card->setObjectName("result");
    card->setLayout(column({title_, quality_, diversity_, spread_, calls_, shortfall_}));
    card->layout()->setSpacing(3);
    setLayout(column({card}));
}

void ResultCard::measureSpread() {
    const Run& run = *scene().run;
    const bool canPart = run.trace.floor && !run.settings.refine.distinct && scene().position() == run.trace.length();
    spreadJob_.start({}, [this, canPart, solutions = scene().cursor->solutions()](const Reporter& reporter) {
        reporter.post([this, canPart, spread = spreadOf(solutions)] {
            const QString closest = canPart && spread.smallestDistance == 0
                                        ? ": tick “No two alike”"
                                        : ", closest two " + grouped(spread.smallestDistance) + " apart";
            spread_->setText(grouped(spread.distinct) + " distinct" + closest + "\nEntropy " +
                             decimal(spread.entropy, 1) + " bits");
        });
    });
    if (!spreadJob_.await(std::chrono::milliseconds(10))) {
        spread_->setText("Counting distinct solutions…\n");
    }
}

void ResultCard::refresh(Changes changes) {
    setEnabled(!controller().settingError());
    const Run& run = *scene().run;
    const Cursor& cursor = *scene().cursor;
    const bool finished = scene().position() == run.trace.length();
    title_->setText(finished ? titleOf(run) : parameterText(run) + ", after step " + grouped(scene().position()));
    quality_->setText("Worst f " + valueText(run.instance(), cursor.worstValue()) + ", mean " +
                      meanText(run.instance(), cursor.valueSum(), run.trace.r) +
                      "\nWorst: " + percent(shareOf(cursor.worstValue(), scene().bestKnown().value)) + " of the " +
                      bestKnownNoun(scene()));
    described(quality_, "Quality", capitalised(bestKnownText(scene())));
    diversity_->setText("ss " + grouped(cursor.ss()) + ", " + percent(shareOf(cursor.ss(), run.basis->bound.value)) +
                        " of the bound");
    described(diversity_, "Diversity", "The bound is " + boundText(run));
    calls_->setText(counted(run.trace.valueCalls + run.trace.independenceCalls, "oracle call") +
                    (finished ? "" : " in all"));
    described(calls_, "Oracle calls",
              "The greedy run evaluated " + counted(run.trace.valueCalls, "gain") + " and made " +
                  counted(run.trace.independenceCalls, "independence test"));
    showText(shortfall_, QString::fromStdString(run.shortfall));
    if (changes.testAnyFlags(Change::Run | Change::Cursor)) {
        measureSpread();
    }
}

} // namespace divscope::ui
