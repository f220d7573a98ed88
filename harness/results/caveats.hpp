// What a reader must know to trust a figure, in sentences.
#pragma once

#include "harness/results/metric.hpp"

namespace ssggen {

/// Where these solvers, or else all, have not had the same chances on these games.
std::vector<std::string> caveats_for(const Results& results, const GameSelection& selection,
                                     const Metric& metric, std::vector<std::size_t> solvers = {});

/// The limits, the repeats and the machine; empty where the rows do not tell them.
std::string conditions_of(const Results& results);

}  // namespace ssggen
