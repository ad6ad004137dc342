#include "core/search/candidates.h"

#include "core/problem/coverage.h"

#include <algorithm>
#include <numeric>

namespace divscope {

namespace {

/// Every block of every partition gets its share of the places, or a crowded block would take them all.
Set shortlist(const Minor& minor, const std::vector<const Marginals*>& rankings, const Set& seeds, std::int64_t wanted,
              const Control& control) {
    if (minor.size() <= wanted * std::ssize(rankings)) {
        return minor.elements;
    }
    std::vector<bool> listed(minor.problem.size());
    const auto list = [&](const Set& elements) {
        control.throwIfStopped();
        for (const Element e : elements) {
            listed[e] = true;
        }
    };
    list(seeds);
    for (const Marginals* ranking : rankings) {
        for (const Constraint* matroid : minor.parts) {
            const PartitionMatroid* partition = asPartition(*matroid);
            if (partition == nullptr) {
                list(ranking->best(minor.elements, wanted));
                continue;
            }
            std::vector<std::int64_t> quotas;
            for (const Block& block : minor.blocksOf(*partition)) {
                quotas.push_back(block.capacity);
            }
            const std::int64_t total = std::max<std::int64_t>(std::reduce(quotas.begin(), quotas.end()), 1);
            for (std::int64_t& quota : quotas) {
                quota = (quota * wanted + total - 1) / total;
            }
            list(ranking->bestPerBlock(minor.elements, *partition, quotas));
        }
    }
    Set elements = minor.elements;
    std::erase_if(elements, [&](Element e) { return !listed[e]; });
    return elements;
}

const PartitionMatroid* finestPartition(const Minor& minor) {
    const PartitionMatroid* finest = nullptr;
    for (const Constraint* matroid : minor.matroids) {
        const PartitionMatroid* partition = asPartition(*matroid);
        if (partition != nullptr &&
            (finest == nullptr || partition->capacities().size() > finest->capacities().size())) {
            finest = partition;
        }
    }
    return finest;
}

LocalCoverage cutDown(const Coverage& coverage, const Set& required, const Set& elements, const Control& control) {
    const SetSystem& sets = coverage.sets();
    std::vector<int> coveredBy(sets.itemCount);
    for (const Element e : elements) {
        control.throwIfStopped();
        for (const int item : sets.itemsOf(e)) {
            ++coveredBy[item];
        }
    }
    for (const Element e : required) {
        for (const int item : sets.itemsOf(e)) {
            coveredBy[item] = 0;
        }
    }
    LocalCoverage local;
    std::vector<int> localItem(sets.itemCount);
    for (int item = 0; item < sets.itemCount; ++item) {
        if (coveredBy[item] > 1) {
            localItem[item] = local.itemsOf.itemCount++;
            local.weight.push_back(coverage.weight(item));
            local.coverers.offsets.push_back(local.coverers.offsets.back() + coveredBy[item]);
        }
    }
    local.coverers.itemCount = static_cast<int>(elements.size());
    local.coverers.items.resize(local.coverers.offsets.back());
    local.itemsOf.items.reserve(local.coverers.items.size());
    local.own.resize(elements.size());
    std::vector<std::int64_t> next = local.coverers.offsets;
    for (int candidate = 0; candidate < local.coverers.itemCount; ++candidate) {
        control.throwIfStopped();
        for (const int item : sets.itemsOf(elements[candidate])) {
            if (coveredBy[item] > 1) {
                local.itemsOf.items.push_back(localItem[item]);
                local.coverers.items[next[localItem[item]]++] = candidate;
            } else if (coveredBy[item] == 1) {
                local.own[candidate] += coverage.weight(item);
            }
        }
        local.itemsOf.offsets.push_back(std::ssize(local.itemsOf.items));
    }
    return local;
}

std::optional<LocalFacility> cutDown(const Facility& facility, const Set& required, const Set& elements,
                                     const Control& control) {
    std::vector<Value> served(facility.clientCount());
    for (const Element e : required) {
        control.throwIfStopped();
        for (const auto& [client, worth] : facility.servicesOf(e)) {
            served[client] = std::max(served[client], worth);
        }
    }
    LocalFacility local;
    std::vector<int> localClient(served.size(), -1);
    std::int64_t count = 0;
    for (int candidate = 0; candidate < std::ssize(elements); ++candidate) {
        control.throwIfStopped();
        std::vector<Facility::Service> services = facility.servicesOf(elements[candidate]);
        std::erase_if(services, [&](const auto& service) { return service.worth <= served[service.client]; });
        count += std::ssize(services);
        if (count > LocalFacility::mostServices) {
            return {};
        }
        for (auto& [client, worth] : services) {
            if (localClient[client] < 0) {
                localClient[client] = static_cast<int>(local.serversOf.size());
                local.serversOf.emplace_back();
            }
            worth -= served[client];
            client = localClient[client];
            local.serversOf[client].push_back({candidate, worth});
        }
        local.servicesOf.push_back(std::move(services));
    }
    for (std::vector<LocalFacility::Server>& servers : local.serversOf) {
        control.throwIfStopped();
        std::ranges::stable_sort(servers, std::greater<>(), &LocalFacility::Server::worth);
    }
    return local;
}

} // namespace

Candidates::Candidates(const Minor& of, const Marginals& atRequired, const std::vector<const Marginals*>& rankings,
                       const Set& seeds, std::int64_t wanted, const Control& control)
    : minor(of), elements(shortlist(of, rankings, seeds, wanted, control)), asked(of.parts),
      baseValue(atRequired.value), position_(of.problem.size(), -1) {
    const PartitionMatroid* partition = finestPartition(minor);
    const auto blockOfElement = [&](Element e) { return partition != nullptr ? partition->blockOf()[e] : 0; };
    for (const Block& block : partition ? minor.blocksOf(*partition) : std::vector{Block{minor.size(), minor.rank}}) {
        capacity.push_back(block.capacity);
    }
    std::erase(asked, partition);
    std::ranges::stable_sort(elements, {}, blockOfElement);
    blockStart.resize(capacity.size() + 1);
    for (const Element e : elements) {
        position_[e] = static_cast<int>(blockOf.size());
        blockOf.push_back(blockOfElement(e));
        ++blockStart[blockOf.back() + 1];
        single.push_back(atRequired.gains[e]);
    }
    std::partial_sum(blockStart.begin(), blockStart.end(), blockStart.begin());
    if (const auto* objective = dynamic_cast<const Coverage*>(&minor.problem.objective())) {
        coverage = cutDown(*objective, minor.problem.required(), elements, control);
    }
    if (const auto* objective = dynamic_cast<const Facility*>(&minor.problem.objective())) {
        facility = cutDown(*objective, minor.problem.required(), elements, control);
    }
}

Picks Candidates::picksOf(const Set& x) const {
    Picks picks;
    for (const Element e : x) {
        if (position_[e] >= 0) {
            picks.push_back(position_[e]);
        }
    }
    return picks;
}

Set Candidates::setOf(const Picks& picks) const {
    Set x = minor.problem.required();
    for (const int candidate : picks) {
        x.push_back(elements[candidate]);
    }
    return x;
}

} // namespace divscope
