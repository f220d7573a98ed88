#pragma once

#include "harness/results/metric.hpp"
#include "report/table.hpp"

namespace ssggen {

/// What has changed since the baseline: a table of counts for each solver, and one of the changed
/// runs if there are any.
std::vector<Table> baseline_tables(const Results& results, const Results& baseline,
                                   const Metric& metric);

}  // namespace ssggen
