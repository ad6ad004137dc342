#include "ui/explain/guarantee_list.h"

#include "ui/explain/html.h"
#include "ui/look/wording.h"

namespace divscope::ui {

GuaranteeInputs::GuaranteeInputs(const Scene& scene)
    : run(scene.run), best(scene.bestKnown()), bestSolution(scene.optimum ? scene.optimum->solution : Set()) {
    for (const RunPtr& pinned : scene.pinned) {
        reference = pinned->sameElements(*run) ? pinned : reference;
    }
}

std::vector<Guarantee> GuaranteeInputs::compute(const Control& control) const {
    const Optimum optimum = best.upperBound ? Optimum{best.value, *best.upperBound, bestSolution}
                                            : estimateOptimum(run->problem(), control);
    return guarantees(run->problem(), run->trace, optimum,
                      reference ? Cursor(reference->trace).solutions() : std::vector<Set>(), run->basis->bound);
}

static QString amountText(double amount, Guarantee::Unit unit) {
    return unit == Guarantee::Unit::ShareOfOptimum ? percent(amount) : decimal(amount);
}

static QString marginHtml(const Guarantee& guarantee, const BestKnown& best, const Theme& theme) {
    constexpr double rounding = 1e-9;
    const double margin = guarantee.margin();
    if (std::abs(margin) <= rounding) {
        return inColour("met exactly", colourOf(Algorithm::Refine));
    }
    if (margin > 0) {
        // Room under an upper bound is nothing to be pleased about.
        return inColour("margin " + amountText(margin, guarantee.unit),
                        guarantee.relation == Guarantee::Relation::AtMost ? theme.muted : colourOf(Algorithm::Refine));
    }
    const bool unsure = guarantee.unit == Guarantee::Unit::ShareOfOptimum && !best.isOptimum();
    return unsure ? inColour("not shown until the optimum is known", theme.muted)
                  : inColour("short by " + amountText(-margin, guarantee.unit), theme.danger);
}

QString guaranteesHtml(const std::vector<Guarantee>& guarantees, const GuaranteeInputs& inputs, const Theme& theme) {
    const auto escaped = [](const std::string& text) { return QString::fromStdString(text).toHtmlEscaped(); };
    constexpr std::array relations{"at least ", "exactly ", "at most "};
    QString html;
    for (const Guarantee& one : guarantees) {
        html += paragraph(
            bold(escaped(one.title)) + "<br>" + capitalised(relations.at(static_cast<std::size_t>(one.relation))) +
            amountText(one.promised, one.unit) + ", reached " + amountText(one.reached, one.unit) + ": " +
            marginHtml(one, inputs.best, theme) + "<br>" +
            inColour(escaped(one.formula) + (one.note.empty() ? "" : ". " + escaped(one.note)), theme.muted));
    }
    const QString reference = inputs.reference
                                  ? "Y is the pinned run with " + parameterText(*inputs.reference) + '.'
                                  : "Pin a run to add the bounds of Representation limit against its solutions, Y.";
    return html + paragraph(inColour("These are about the finished run, and ρ is the rank. " + reference, theme.muted));
}

} // namespace divscope::ui
