// What `inspect` finds inside one game.
#pragma once

#include "core/graph.hpp"
#include "harness/arguments/arguments.hpp"
#include "ssggen/solve.hpp"

namespace ssggen {

/// Numbered from the largest on. The states of each ascend.
struct Components {
  StateGroups groups;
  /// By state, or `none`.
  std::vector<std::uint32_t> of_states;
  /// For SCCs: each comes after all that it leads to.
  std::vector<std::uint32_t> bottom_up;
};

struct SlowState {
  State state;
  /// Nothing if its bounds never closed.
  std::optional<std::uint64_t> iteration;
  bool is_upper_late;
  /// The SCC on its way that adds most iterations to those after it, and how many. If the slowest
  /// state of that SCC lies in a MEC, that is named too.
  std::uint32_t holding_scc;
  std::uint32_t holding_mec;
  std::uint64_t delay;
};

struct InspectPlan {
  /// Throws UsageError.
  static InspectPlan of(const Arguments& arguments);

  std::uint64_t slowest = 0;
  bool wants_trace = false;
  /// For those two. Without an algorithm: bvi, or vi for rewards.
  SolveOptions iteration{.algorithm = ""};
  /// Of every state, if the caller has it already.
  std::optional<Solution> solution;
};

struct GameInterior {
  Game game;
  /// Those among the maybe states, as in the features; without a property, among all.
  Components mecs;
  Components sccs;
  /// Of every state; nothing without a property.
  std::optional<Solution> solution;

  /// Empty if none was run.
  std::string algorithm;
  std::vector<Solution::Iterate> trace;
  /// The slowest first, and how many iterations were run for them.
  std::vector<SlowState> slowest;
  std::uint64_t iterations = 0;
};

/// Throws Timeout past the deadline.
GameInterior look_inside(const Game& game, const InspectPlan& plan, const Monitor& monitor);

}  // namespace ssggen
