#include "core/algorithms/growing_solution.h"
#include "core/problem/coverage.h"
#include "core/problem/intersection.h"
#include "core/problem/partition_matroid.h"

#include <bit>
#include <utility>

namespace divscope {
namespace {

/// The blocks of all the partitions, numbered in one sequence.
struct NumberedBlocks {
    explicit NumberedBlocks(std::vector<const PartitionMatroid*> matroids) : partitions(std::move(matroids)) {
        for (const PartitionMatroid* partition : partitions) {
            const std::size_t first = members.size();
            for (const int size : partition->blockSizes()) {
                members.emplace_back().reserve(size);
            }
            for (Element e = 0; e < partition->size(); ++e) {
                members[first + partition->blockOf()[e]].push_back(e);
            }
            capacities.insert(capacities.end(), partition->capacities().begin(), partition->capacities().end());
        }
    }

    std::vector<const PartitionMatroid*> partitions;
    std::vector<Set> members;
    std::vector<int> capacities;
};

/// One 16-bit gain per element, negative outside κ(z). Each newly covered item lowers the gains of its elements.
class DenseSolution final : public GrowingSolution {
public:
    DenseSolution(const Problem& problem, const Coverage& coverage, std::shared_ptr<const NumberedBlocks> blocks,
                  Tally& tally)
        : sets_(*coverage.dense()), blocks_(std::move(blocks)), gains_(tally.room.size(), barred),
          covered_(paddedToBlocks(coverage.sets().itemCount) / 64), blockRoom_(blocks_->capacities),
          choices_(problem.size()) {
        for (Element e = 0; e < problem.size(); ++e) {
            gains_[e] = static_cast<std::int16_t>(coverage.sets().itemsOf(e).size());
        }
        bar(problem.forbidden());
        for (std::size_t block = 0; block < blockRoom_.size(); ++block) {
            if (blockRoom_[block] == 0) {
                bar(blocks_->members[block]);
            }
        }
        countCalls(problem.size(), tally);
        for (const Element e : problem.required()) {
            add(e, tally);
        }
    }

    std::unique_ptr<GrowingSolution> branch(const Tally& /*tally*/) override {
        return std::make_unique<DenseSolution>(*this);
    }
    int size() const override { return size_; }
    Value value() const override { return value_; }
    int choices(Tally& /*tally*/) override { return choices_; }

    std::optional<Offer> best(Tally& tally) override {
        const auto offer = scan(tally);
        best_ = offer ? offer->element : noElement;
        return offer;
    }

    std::optional<Offer> secondBest(Tally& tally) override {
        const std::int16_t gain = std::exchange(gains_[best_], barred);
        const auto offer = scan(tally);
        gains_[best_] = gain;
        return offer;
    }

    void takeBest(Tally& tally) override { add(best_, tally); }

private:
    static constexpr std::int16_t barred = -1;

    std::optional<Offer> scan(const Tally& tally) const {
        if (choices_ == 0) {
            return {};
        }
        const int e = tally.countFirst ? indexOfLargest(tally.room, gains_) : indexOfLargest(gains_, tally.room);
        return e < 0 ? std::nullopt : std::optional(Offer{gains_[e], e});
    }

    void bar(std::span<const Element> elements) {
        int lost = 0;
        for (const Element e : elements) {
            lost += gains_[e] >= 0 ? 1 : 0;
            gains_[e] = barred;
        }
        choices_ -= lost;
    }

    /// Keeping all of κ(z) up to date stands for a test of each earlier choice, and a gain of each that is left.
    void countCalls(int tested, Tally& tally) const {
        tally.calls.independence += tested;
        tally.calls.value += choices_;
    }

    void add(Element e, Tally& tally) {
        ++size_;
        value_ += gains_[e];
        bar({&e, 1});
        const int tested = choices_;
        std::size_t first = 0;
        for (const PartitionMatroid* partition : blocks_->partitions) {
            if (const std::size_t block = first + partition->blockOf()[e]; --blockRoom_[block] == 0) {
                bar(blocks_->members[block]);
            }
            first += partition->capacities().size();
        }
        countCalls(tested, tally);
        if (choices_ > 0) {
            cover(sets_.itemsOf.row(e));
        }
    }

    void cover(std::span<const std::uint64_t> items) {
        std::array<std::int16_t, DenseSets::maxSide> fresh;
        std::size_t count = 0;
        for (std::size_t word = 0; word < items.size(); ++word) {
            for (std::uint64_t bits = items[word] & ~covered_[word]; bits != 0; bits &= bits - 1) {
                fresh[count++] = static_cast<std::int16_t>(word * 64 + std::countr_zero(bits));
            }
            covered_[word] |= items[word];
        }
        subtractRows(sets_.elementsOf, {fresh.data(), count}, gains_);
    }

    const DenseSets& sets_;
    std::shared_ptr<const NumberedBlocks> blocks_;
    std::vector<std::int16_t> gains_;
    std::vector<std::uint64_t> covered_;
    std::vector<int> blockRoom_;
    int choices_;
    int size_ = 0;
    Value value_ = 0;
    Element best_ = noElement;
};

} // namespace

std::unique_ptr<GrowingSolution> denseSolution(const Problem& problem, Tally& tally) {
    const Coverage* coverage = problem.objective().asCoverage();
    if (coverage == nullptr || coverage->dense() == nullptr) {
        return nullptr;
    }
    std::vector<const PartitionMatroid*> partitions;
    for (const Constraint* part : partsOf(problem.constraint())) {
        partitions.push_back(part->asPartition());
        if (partitions.back() == nullptr) {
            return nullptr;
        }
    }
    return std::make_unique<DenseSolution>(problem, *coverage, std::make_shared<NumberedBlocks>(std::move(partitions)),
                                           tally);
}

} // namespace divscope
