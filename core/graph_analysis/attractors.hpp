// Prob0 and Prob1 for two players: where a target is reached with probability 0 or 1, by the graph
// alone.
#pragma once

#include "core/graph_analysis/predecessors.hpp"
#include "core/graph_analysis/qualitative.hpp"
#include "core/slices.hpp"

namespace ssggen {

/// The reaching player wins a play that reaches a target, or takes recurring actions infinitely
/// often. The other one, the avoiding player, wins all others.
struct ReachabilityGame {
  const Graph& graph;
  const Predecessors& predecessors;
  const std::vector<Player>& owners;
  Player reaching_player;
  const StateSet& targets;
  /// By action, and either may be empty. A barred action loses the play for the reaching player.
  std::vector<bool> barred;
  std::vector<bool> recurring;
};

struct WinningRegions {
  /// `one` where the reaching player wins almost surely, and `zero` where that player cannot force
  /// a positive probability of a target or a recurring action.
  Qualitative qualitative;
  /// For the avoiding player's other states: actions that win with a positive probability, and
  /// surely where the value class is `zero`.
  std::vector<Action> avoiding;
};

WinningRegions find_prob0_and_prob1(const ReachabilityGame& game, WorkMeter& meter);

/// Only the value class `zero`, with both players' actions for it.
WinningRegions find_prob0(const ReachabilityGame& game, WorkMeter& meter);

}  // namespace ssggen
