// What a reader must know to trust a figure, in sentences.
#pragma once

#include "harness/results/metric.hpp"

namespace ssggen {

/// The ways in which the conditions differed for these solvers on these games. An empty list of
/// solvers stands for all.
std::vector<std::string> caveats_for(const Results& results, const GameSelection& selection,
                                     const Metric& metric, std::vector<std::size_t> solvers = {});

/// The limits, the repeats and the machine; empty where the rows do not tell them.
std::string conditions_of(const Results& results);

}  // namespace ssggen
