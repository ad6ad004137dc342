#pragma once

#include "divscope/io.h"
#include "tests/support/paper_instances.h"
#include "tests/support/shared_data.h"

#include <fstream>
#include <sstream>

namespace divscope::testing {

/// A row of expected/optimum.csv or expected/refine.csv, which both start with a file and a constraint.
struct ExpectedRow {
    std::vector<std::string> cells;

    Problem problem() const { return paperProblem(readDataset(sharedPath("data/" + cells.at(0))).graph, cells.at(1)); }
    int number(int column) const { return std::stoi(cells.at(column)); }
    std::string name() const { return cells.at(0).substr(cells.at(0).find('/') + 1) + "/" + cells.at(1); }
};

/// None where ../shared is absent.
inline std::vector<ExpectedRow> expectedRows(const std::string& table) {
    std::ifstream file(sharedPath("expected/" + table));
    std::vector<ExpectedRow> rows;
    std::string line;
    std::getline(file, line);
    while (file >> line) {
        std::istringstream cells(line);
        rows.emplace_back();
        for (std::string cell; std::getline(cells, cell, ',');) {
            rows.back().cells.push_back(cell);
        }
    }
    return rows;
}

} // namespace divscope::testing
