#pragma once

#include "harness/results/metric.hpp"
#include "report/table.hpp"

namespace ssggen {

/// The scores of each solver, on all games and on each set.
Table summary_table(const Results& results, const Metric& metric);

/// A row for each game with its size, and a column for each solver.
Table instance_table(const Results& results, const Metric& metric);

}  // namespace ssggen
