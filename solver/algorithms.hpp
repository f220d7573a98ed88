// The table of algorithms. A new one is a file and a row.
#pragma once

#include "ssggen/solve.hpp"

namespace ssggen {

struct Iteration;
struct StrategySearch;

struct Algorithm {
  std::string_view name;
  /// The flags that it takes, without their dashes.
  std::vector<std::string_view> options;
  /// The counters that it always reports. The first is its number of iterations.
  std::vector<std::string_view> counters;
  /// One that iterates bounds has this. All others end in the prover.
  bool (*iterate)(Iteration&) = nullptr;
  /// What gives the prover its strategies, if it is not to find them itself.
  void (*search)(StrategySearch&) = nullptr;
  bool is_always_topological = false;
  bool is_sound = true;
};

const std::vector<Algorithm>& algorithms();

/// Throws UsageError for an unknown algorithm, and for options that make no sense with it.
const Algorithm& algorithm_for(const SolveOptions& options);

}  // namespace ssggen
