#include "ui/plan/site_list.h"

#include <algorithm>

namespace divscope::ui {

Set listedSites(const Scene& scene, bool all) {
    const Instance& instance = scene.run->instance();
    const std::vector<int>& counts = scene.cursor->counts();
    Set sites;
    for (Element e = 0; e < std::ssize(counts); ++e) {
        if (all || counts[e] > 0) {
            sites.push_back(e);
        }
    }
    std::ranges::stable_sort(sites, std::greater(), [&](Element e) { return counts[e]; });
    for (const std::string& label : instance.settings().forbidden) {
        if (const std::optional<Element> site = instance.find(label); site && !all) {
            sites.push_back(*site);
        }
    }
    return sites;
}

QString standingOf(const Problem& problem, const Set& essential, Element site) {
    if (std::ranges::count(problem.required(), site) > 0) {
        return "Required";
    }
    if (std::ranges::binary_search(problem.forbidden(), site)) {
        return "Forbidden";
    }
    return std::ranges::binary_search(essential, site) ? "Essential" : "";
}

} // namespace divscope::ui
