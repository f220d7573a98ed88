// Who can reach what, by the graph alone.
#pragma once

#include "core/predecessors.hpp"
#include "core/qualitative.hpp"

namespace ssggen {

/// The runner wins a play that reaches a target, or takes recurring actions without end. The other
/// player, the spoiler, wins all others.
struct Contest {
  const Graph& graph;
  const Predecessors& predecessors;
  const std::vector<Player>& owners;
  Player runner;
  const StateSet& targets;
  /// By action, and either may be empty. A barred action loses the play for the runner.
  std::vector<bool> barred;
  std::vector<bool> recurring;
};

struct ContestResult {
  /// `one` where the runner wins almost surely, and `zero` without any chance of a target or a
  /// recurring action.
  Qualitative qualitative;
  /// For the spoiler's other states: actions that keep a chance of winning, and win where it is 0.
  std::vector<Action> spoiling;
};

ContestResult decide(const Contest& contest, const Monitor& monitor);

/// Only the verdict `zero`, with both players' actions for it.
ContestResult decide_chances(const Contest& contest, const Monitor& monitor);

}  // namespace ssggen
