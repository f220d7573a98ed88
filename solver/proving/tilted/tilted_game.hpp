// A subgame in which every step costs, or earns, a tiny amount. Its values are strict bounds on the
// true ones: with a cost, a Bellman step raises them, and with a bonus, it lowers them, by more
// than rounding can hide. They are off by that amount times the expected number of steps.
#pragma once

#include <cmath>

#include "solver/subgame.hpp"

namespace ssggen {

struct TiltedGame {
  const Subgame& game;
  Choices choices;
  /// For all states.
  std::vector<double> values;
  /// What each action adds besides the tilt; empty if that is 0.
  std::vector<double> rewards;
  /// What a step adds: negative for lower bounds.
  double tilt = 0;
  /// The game counts as solved once no state's equation is off by more.
  double accuracy = 0;
  /// Larger values come only from strategies under which the play all but never ends, and are cut
  /// off.
  double largest_value = 0;

  double reward_of(Action action) const { return rewards.empty() ? 0 : rewards[action]; }

  double largest_size() const {
    double largest = 0;
    for (const double value : values) largest = std::max(largest, std::abs(value));
    return largest;
  }

  /// What one step by this action would add to the state's value. Differences keep ties exact.
  double surplus(State state, Action action) const {
    double sum = reward_of(action);
    for (const Transition transition : game.graph.transitions(action)) {
      sum += game.weights[transition]->nearest *
             (values[game.graph.successors[transition]] - values[state]);
    }
    return sum + tilt;
  }
};

}  // namespace ssggen
