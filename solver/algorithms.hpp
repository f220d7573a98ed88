// The table of algorithms. A new one is a file and a row.
#pragma once

#include <string_view>
#include <vector>

#include "ssggen/game.hpp"

namespace ssggen {

struct IterationRun;
template <class Number>
struct StrategySearchIn;
using StrategySearch = StrategySearchIn<double>;

/// True if it has converged, and false at a stall or the limit on iterations.
using IterateBounds = bool(IterationRun&);
using SearchStrategies = void(StrategySearch&);
using SearchExactly = void(StrategySearchIn<Rational>&);

struct Algorithm {
  std::string_view name;
  /// One that iterates bounds has this. All others end in the prover.
  IterateBounds* iterate = nullptr;
  /// What gives the prover its strategies, if it is not to find them itself.
  SearchStrategies* search = nullptr;
  /// The same in fractions, for one that takes a switching rule.
  SearchExactly* search_exactly = nullptr;
  /// The counters that it always reports. The first is its number of iterations.
  std::vector<std::string_view> counters;

  // These decide which options it takes.
  bool uses_value_iteration = false;
  bool deflates = false;
  bool is_always_topological = false;
  bool is_sound = true;
  bool takes_rewards = false;
  /// True if each iteration moves both bounds.
  bool iterates_both_bounds = false;
};

const std::vector<Algorithm>& algorithms();

}  // namespace ssggen
