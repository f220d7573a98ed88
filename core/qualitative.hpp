// What the graph alone decides: the states of value 0 and of value 1.
#pragma once

#include "core/game_data.hpp"
#include "core/predecessors.hpp"

namespace ssggen {

enum class Verdict : std::uint8_t { zero, unknown, one };

struct Qualitative {
  std::vector<Verdict> verdicts;
  /// An action for each state. It is optimal where the value is 0 or 1; elsewhere Maximizer's
  /// actions keep a positive chance of a target.
  std::vector<Action> choices;

  std::vector<State> unknown_states() const;
};

Qualitative analyze_graph(const GameData& game, const Predecessors& predecessors);

}  // namespace ssggen
