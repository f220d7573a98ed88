#pragma once

#include <type_traits>

#include "solver/subgame.hpp"

namespace ssggen {

/// A transition's probability as a `Number`: exact for GMP's kinds, else the nearest double.
template <class Number>
decltype(auto) probability_as(const Weight& weight) {
  if constexpr (std::is_class_v<Number>) {
    return (*weight.exact);
  } else {
    return double{weight.nearest};
  }
}

/// The same for an action's step reward, which is 0 for reachability.
template <class Number>
Number reward_as(const Subgame& game, Action action) {
  if (!game.has_rewards()) return Number();
  if constexpr (std::is_class_v<Number>) {
    return game.rewards[action]->exact;
  } else {
    return game.rewards[action]->nearest;
  }
}

/// An action's value, given the values of all states. Always summed in the same order.
template <class Values>
auto expectation(const Subgame& game, Action action, const Values& values) {
  using Value = std::remove_cvref_t<decltype(values[0])>;
  auto sum = reward_as<Value>(game, action);
  for (const Transition transition : game.graph.transitions(action)) {
    sum += probability_as<Value>(*game.weights[transition]) *
           values[game.graph.successors[transition]];
  }
  return sum;
}

}  // namespace ssggen
