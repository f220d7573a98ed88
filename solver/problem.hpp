#pragma once

#include "core/graph_analysis/qualitative.hpp"
#include "solver/discount_reduction.hpp"
#include "solver/numbers/step_rewards.hpp"
#include "solver/numbers/weights.hpp"
#include "ssggen/certificate.hpp"

namespace ssggen {

/// A game with what every algorithm starts from.
struct Problem {
  /// Throws Timeout if the graph analysis of a large game passes the deadline.
  explicit Problem(const GameData& data, const Monitor& monitor = {});

  std::vector<State> unknown_initial_states() const {
    std::vector<State> states = game.initial_states();
    std::erase_if(states, [&](State state) { return value_class(state) != ValueClass::unknown; });
    return states;
  }
  ValueClass value_class(State state) const { return graph_analysis.value_classes[state]; }

  bool has_rewards() const { return rewards.sign() != RewardSign::absent; }
  /// See step_rewards.hpp.
  bool is_mirrored() const { return rewards.sign() == RewardSign::negative; }
  Player owner(State state) const {
    return game.is_maximizer(state) != is_mirrored() ? Player::maximizer : Player::minimizer;
  }
  /// An unknown state has such an action only if it is Minimizer's, who never takes it.
  bool risks_infinity(Action action) const { return !is_risky.empty() && is_risky[action]; }

  /// `zero` or `zero + 1` for each decided state.
  std::vector<double> decided_values(double of_unknown, double zero = 0) const;
  /// Turns a certificate on the solvers' scale into one of the game, with its infinite states.
  void restate(Certificate& certificate) const;

  /// The unknown states, as one part or SCC by SCC.
  StateGroups unknown_parts(bool is_topological, const Monitor& monitor) const;

  /// The game whose values are asked for.
  const GameData& asked;
  std::optional<DiscountReduction> reduction;
  /// The one that is solved: the reduction's, if there is one.
  const GameData& game;
  Predecessors predecessors;
  Qualitative graph_analysis;
  std::vector<Weight> weights;
  StepRewards rewards;
  /// By action; empty if no value is infinite.
  std::vector<bool> is_risky;
};

}  // namespace ssggen
