#include "core/bounds/linear_model.h"

#include "core/problem/intersection.h"
#include "core/theory/minor.h"
#include "divscope/optimum.h"

#include <algorithm>

namespace divscope {

namespace {

/// Keeps lines short, as readers of the format may not take long ones.
class LpText {
public:
    void line(const std::string& start) {
        text_ += text_.empty() ? "" : "\n";
        lineStart_ = text_.size();
        text_ += start;
    }
    void term(const std::string& words) {
        if (text_.size() - lineStart_ + words.size() > 100) {
            line("  ");
        }
        text_ += ' ' + words;
    }
    std::string finish() { return std::move(text_) + '\n'; }

private:
    std::string text_;
    std::size_t lineStart_ = 0;
};

std::string lpName(const char* prefix, std::int64_t index) {
    return prefix + std::to_string(index + 1);
}

std::string lpDecimal(Value value, Value scale) {
    std::string fraction = std::to_string(scale + value % scale).substr(1);
    fraction.erase(fraction.find_last_not_of('0') + 1);
    return std::to_string(value / scale) + (fraction.empty() ? "" : ".") + fraction;
}

void writeConstraints(LpText& text, const LinearModel& model, const Problem& problem) {
    for (const LinearModel::Item& item : model.items) {
        text.line(lpName(" cover", item.item) + ": " + lpName("y", item.item));
        for (const Element e : item.coverers) {
            text.term(lpName("- x", e));
        }
        text.term("<= 0");
    }
    for (std::int64_t i = 0; i < std::ssize(model.caps); ++i) {
        text.line(lpName(" cap", i) + ":");
        for (const Element e : model.caps[i].elements) {
            text.term(lpName("+ x", e));
        }
        text.term("<= " + std::to_string(model.caps[i].most));
    }
    for (const Element e : problem.required()) {
        text.line(lpName(" require", e) + ": " + lpName("x", e) + " = 1");
    }
    for (const Element e : problem.forbidden()) {
        text.line(lpName(" forbid", e) + ": " + lpName("x", e) + " = 0");
    }
}

} // namespace

const Coverage* modelledObjective(const Problem& problem) {
    const bool partitions = std::ranges::all_of(
        matroidsOf(problem.constraint()), [](const Constraint* matroid) { return asPartition(*matroid) != nullptr; });
    return partitions ? dynamic_cast<const Coverage*>(&problem.objective()) : nullptr;
}

LinearModel linearModel(const Problem& problem, const Control& control) {
    const Coverage* coverage = modelledObjective(problem);
    if (coverage == nullptr) {
        throw Error("An integer program can be written only for a coverage or linear objective under uniform and "
                    "partition constraints");
    }
    LinearModel model;
    for (int item = 0; item < coverage->sets().itemCount; ++item) {
        model.items.push_back({item, coverage->weight(item)});
    }
    for (Element e = 0; e < problem.size(); ++e) {
        control.throwIfStopped();
        for (const int item : coverage->sets().itemsOf(e)) {
            model.items[item].coverers.push_back(e);
        }
    }
    for (const Constraint* matroid : matroidsOf(problem.constraint())) {
        const PartitionMatroid& partition = *asPartition(*matroid);
        const std::size_t first = model.caps.size();
        for (const int capacity : partition.capacities()) {
            model.caps.push_back({{}, capacity});
        }
        for (Element e = 0; e < problem.size(); ++e) {
            model.caps[first + partition.blockOf()[e]].elements.push_back(e);
        }
    }
    std::erase_if(model.items, [](const LinearModel::Item& item) { return item.weight == 0 || item.coverers.empty(); });
    std::erase_if(model.caps, [](const LinearModel::Cap& cap) { return cap.elements.empty(); });
    return model;
}

std::string lpModel(const Problem& problem) {
    if (problem.size() == 0) {
        throw Error("A problem with no elements has no integer program");
    }
    const LinearModel model = linearModel(problem);
    LpText text;
    text.line("\\ x(e) = 1 picks the e-th element, in the order of the labels. y(i) = 1 covers the i-th item.");
    text.line("Maximize");
    text.line(model.items.empty() ? " f: 0 x1" : " f:");
    for (const LinearModel::Item& item : model.items) {
        text.term("+ " + lpDecimal(item.weight, problem.objective().scale()) + lpName(" y", item.item));
    }
    text.line("Subject To");
    writeConstraints(text, model, problem);
    text.line("Bounds");
    for (const LinearModel::Item& item : model.items) {
        text.line(lpName(" 0 <= y", item.item) + " <= 1");
    }
    text.line("Binary");
    text.line("");
    for (Element e = 0; e < problem.size(); ++e) {
        text.term(lpName("x", e));
    }
    text.line("End");
    return text.finish();
}

} // namespace divscope
