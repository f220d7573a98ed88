// What the graph alone decides: the states of value 0, and those of probability 1 or of infinite
// reward.
#pragma once

#include "core/game_data.hpp"
#include "core/graph_analysis/predecessors.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

/// The unknown states are those that the literature calls "maybe" states.
enum class ValueClass : std::uint8_t { zero, unknown, one, infinite };

struct Qualitative {
  std::vector<ValueClass> value_classes;
  /// An action for each state. It is optimal where the value is decided. Elsewhere Maximizer's
  /// actions keep a positive probability of a target; for rewards, Minimizer's keep the value
  /// finite.
  std::vector<Action> choices;

  std::vector<State> states_with(ValueClass value_class) const;
  std::vector<State> unknown_states() const { return states_with(ValueClass::unknown); }
};

/// Throws Timeout past the deadline, unless the game is small.
Qualitative analyze_graph(const GameData& game, const Predecessors& predecessors,
                          const Monitor& monitor);

}  // namespace ssggen
