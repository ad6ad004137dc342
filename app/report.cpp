#include "app/report.h"

#include "app/console.h"
#include "core/search/climb.h"
#include "core/solve/solve.h"
#include "core/store/results.h"
#include "core/text/words.h"

#include <array>

namespace divscope::app {

/// With no search, so that `solve` stays instant.
static Optimum optimumAtHand(const Job& job, const Cursor& end, const Control& control) {
    Optimum optimum = greedyEstimate(Survey(job.problem(), control), control);
    for (std::size_t i = 0; i < end.values().size(); ++i) {
        if (end.values()[i] > optimum.best) {
            optimum.best = end.values()[i];
            optimum.solution = end.solutions()[i];
        }
    }
    return withKnownOptimum(job.instance(), job.settings(), optimum);
}

/// The multiset Y: the solutions of the last pinned run that is on the same elements.
static std::vector<Set> referenceSolutions(const Job& job) {
    const ProblemSettings& own = job.settings().problem;
    std::vector<Set> reference;
    for (const PinnedRun& run : job.workspace().pinned) {
        const ProblemSettings& other = run.settings.problem;
        if (other.onEdges() == own.onEdges() && (!own.onEdges() || other.complement == own.complement)) {
            reference = Cursor(*run.trace).solutions();
        }
    }
    return reference;
}

static const char* relationWords(Guarantee::Relation relation) {
    return std::array{"at least", "exactly", "at most"}.at(static_cast<std::size_t>(relation));
}

static Json guaranteeJson(const Guarantee& guarantee) {
    constexpr std::array units{"share of optimum", "f", "ss"};
    return Json::object({{"id", Json::text(guarantee.id)},
                         {"title", Json::text(guarantee.title)},
                         {"formula", Json::text(guarantee.formula)},
                         {"relation", Json::text(relationWords(guarantee.relation))},
                         {"unit", Json::text(units.at(static_cast<std::size_t>(guarantee.unit)))},
                         {"promised", Json::number(guarantee.promised)},
                         {"reached", Json::number(guarantee.reached)},
                         {"margin", Json::number(guarantee.margin())},
                         {"note", Json::text(guarantee.note)}});
}

Report::Report(const Job& job, const Trace& trace, const Control& control)
    : job_(job), trace_(trace), end_(trace), bound_(diversityBound(job.problem(), trace.r, control)),
      spread_(spreadOf(end_.solutions())), optimum_(optimumAtHand(job, end_, control)),
      guarantees_(guarantees(job.problem(), trace, optimum_, referenceSolutions(job), bound_)) {}

double Report::meanValue() const {
    return meanOf(end_.valueSum(), trace_.r, job_.problem().objective().scale());
}

std::string Report::json() const {
    const Instance& instance = job_.instance();
    const auto valueJson = [&](Value value) { return Json::digits(instance.format(value)); };
    const auto setJson = [&](const Set& set) { return Json::texts(instance.labels(set)); };
    Json::Members members = provenance(instance, job_.settings());
    members.insert(members.end(),
                   {{"solutions", Json::array(end_.solutions(), setJson)},
                    {"values", Json::array(end_.values(), valueJson)},
                    {"min_f", valueJson(end_.worstValue())},
                    {"mean_f", Json::number(meanValue())},
                    {"floor", trace_.floor ? valueJson(*trace_.floor) : Json()},
                    {"reached_floor", trace_.floor ? Json::boolean(end_.worstValue() >= *trace_.floor) : Json()},
                    {"ss", Json::integer(end_.ss())},
                    {"ss_bound", Json::integer(bound_.value)},
                    {"ss_bound_name", Json::text(bound_.name)},
                    {"rank", Json::integer(job_.problem().rank())},
                    {"rank_is_exact", Json::boolean(job_.problem().rankIsExact())},
                    {"distinct", Json::integer(spread_.distinct)},
                    {"smallest_distance", Json::integer(spread_.smallestDistance)},
                    {"entropy", Json::number(spread_.entropy)},
                    {"steps", Json::integer(trace_.length())},
                    {"oracle_calls", Json::object({{"value", Json::integer(trace_.valueCalls)},
                                                   {"independence", Json::integer(trace_.independenceCalls)}})},
                    {"optimum_upper_bound", valueJson(optimum_.upperBound)},
                    {"guarantees", Json::array(guarantees_, guaranteeJson)}});
    return jsonDocument(members);
}

void Report::printForPeople() const {
    const Instance& instance = job_.instance();
    std::vector<std::vector<std::string>> solutions{{"Solution", "f", "Members, in pick order"}};
    for (std::size_t i = 0; i < end_.solutions().size(); ++i) {
        solutions.push_back({std::to_string(i + 1), instance.format(end_.values()[i]),
                             joinedWith(instance.labels(end_.solutions()[i]), ", ")});
    }
    printAligned(solutions);

    const double share = bound_.value == 0 ? 1 : static_cast<double>(end_.ss()) / static_cast<double>(bound_.value);
    printAligned({{},
                  {"Settings", shellWords(toArguments(withDefaults(job_.settings(), job_.problem())))},
                  {"Rank", (job_.problem().rankIsExact() ? "" : "at most ") + std::to_string(job_.problem().rank())},
                  {"Quality", "worst f " + instance.format(end_.worstValue()) + ", mean f " + rounded(meanValue(), 4) +
                                  (trace_.floor ? ", asked for " + instance.format(*trace_.floor) : "")},
                  {"Diversity", "ss " + std::to_string(end_.ss()) + ", " + rounded(100 * share, 1) + "% of the bound " +
                                    std::to_string(bound_.value) + " from " + bound_.name},
                  {"Spread", std::to_string(spread_.distinct) + " of " + std::to_string(trace_.r) +
                                 " distinct, smallest distance " + std::to_string(spread_.smallestDistance) +
                                 ", entropy " + rounded(spread_.entropy, 2) + " bits"},
                  {"Oracle calls", std::to_string(trace_.valueCalls) + " for values, " +
                                       std::to_string(trace_.independenceCalls) + " for independence"}});
    printGuarantees();
}

void Report::printGuarantees() const {
    if (guarantees_.empty()) {
        return;
    }
    std::vector<std::vector<std::string>> rows{{}, {"Guarantee", "Promised", "Reached", "Formula"}};
    bool anyShare = false;
    for (const Guarantee& guarantee : guarantees_) {
        anyShare = anyShare || guarantee.unit == Guarantee::Unit::ShareOfOptimum;
        rows.push_back({guarantee.title, relationWords(guarantee.relation) + (" " + rounded(guarantee.promised, 3)),
                        rounded(guarantee.reached, 3), guarantee.formula});
    }
    printAligned(rows);
    if (anyShare) {
        print("Shares are of " + job_.instance().format(optimum_.upperBound) +
              (job_.settings().knownOptimum ? ", the optimum as given.\n"
               : optimum_.proven()          ? ", the optimum.\n"
                                            : ", an upper bound on the optimum. `divscope optimum` may tighten it.\n"));
    }
}

} // namespace divscope::app
