#pragma once

#include "core/instance/instance.h"
#include "core/settings/fields.h"
#include "tests/support/shared_data.h"

#include <fstream>
#include <sstream>

namespace divscope::testing {

/// A row of expected/ceiling.csv, at r = 20.
struct CeilingRow {
    std::string file;
    GivenSettings flags{};
    Value floor = 0;
    Value reached = 0;              ///< An ss that some search has found.
    std::optional<Value> relaxed{}; ///< The linear program's ceiling.

    Problem problem() const {
        Settings settings;
        applyGiven(flags, settings);
        return Instance(std::make_shared<const Dataset>(readDataset(sharedPath("data/" + file))), settings.problem)
            .problem();
    }
    std::string name() const { return file.substr(file.find('/') + 1) + "/f:" + std::to_string(floor); }
};

/// None where ../shared is absent.
inline std::vector<CeilingRow> ceilingRows() {
    std::ifstream file(sharedPath("expected/ceiling.csv"));
    std::vector<CeilingRow> rows;
    std::string line;
    std::getline(file, line);
    while (std::getline(file, line)) {
        std::istringstream cells(line);
        const auto nextCell = [&] {
            std::string cell;
            std::getline(cells, cell, ',');
            return cell;
        };
        CeilingRow& row = rows.emplace_back(CeilingRow{nextCell()});
        std::istringstream words(nextCell());
        for (std::string flag, value; words >> flag >> value;) {
            row.flags[flag.substr(2)].push_back(value);
        }
        cells >> row.floor;
        cells.ignore() >> row.reached;
        if (Value relaxed = 0; cells.ignore() >> relaxed) {
            row.relaxed = relaxed;
        }
    }
    return rows;
}

} // namespace divscope::testing
