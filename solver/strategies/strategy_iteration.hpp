// Hoffman and Karp's strategy iteration, for doubles and for fractions alike.
#pragma once

#include <numeric>
#include <unordered_set>

#include "solver/chains/chain.hpp"
#include "solver/numbers/long_numbers.hpp"
#include "solver/strategies/proper.hpp"
#include "support/hash.hpp"

namespace ssggen {

/// Switches each of the player's states to its best action, if that improves its value by more than
/// `threshold`, which for rewards is a share of the value. True if any state switched.
template <class Number>
bool improve_choices(const Subgame& game, Player player, const std::vector<Number>& values,
                     const Number& threshold, Choices& choices, const Monitor& monitor = {}) {
  bool has_switched = false;
  for (const State state : game.inner()) {
    if (game.owners[state] != player || game.graph.actions(state).size() == 1) continue;
    check_if_long<Number>(monitor);
    const int sign = player == Player::maximizer ? 1 : -1;
    const Action present = choices[state];
    Number to_beat = sign * expectation(game, present, values);
    to_beat += game.has_rewards() ? Number(threshold * (to_beat < 0 ? Number(-to_beat) : to_beat))
                                  : threshold;
    for (const Action action : game.graph.actions(state)) {
      if (action == present) continue;
      Number action_value = sign * expectation(game, action, values);
      if (!(action_value > to_beat)) continue;
      to_beat = std::move(action_value);
      choices[state] = action;
      has_switched = true;
    }
  }
  return has_switched;
}

struct StrategyCounts {
  /// Maximizer's strategies tried.
  std::uint64_t rounds = 0;
  std::uint64_t chains = 0;
  /// Transitions and matrix entries read.
  std::uint64_t work = 0;
};

/// Makes `choices` optimal and sets the inner `values`, given the exits'. With doubles, rounding
/// may make it circle, so it gives up when the choices recur, or after `most_chains`.
template <class Number>
StrategyCounts iterate_strategies(const Subgame& game, Choices& choices,
                                  std::vector<Number>& values, const Number& threshold,
                                  const Monitor& monitor,
                                  std::uint64_t most_chains = ~std::uint64_t{0}) {
  ChainContext context{monitor};
  StrategyCounts counts;
  const Predecessors predecessors(game.graph);
  std::unordered_set<std::uint64_t> seen;
  do {
    ++counts.rounds;
    make_proper(game, predecessors, choices);
    do {
      monitor.check();
      evaluate_choices(game, choices, values, context);
      // One pass finds the chain's SCCs, and one looks for better actions.
      context.work += game.inner_count + game.graph.transition_count();
      counts.work = context.work;
      if (++counts.chains >= most_chains) return counts;
      if constexpr (std::is_floating_point_v<Number>) {
        const auto hash = std::accumulate(choices.begin(), choices.end(), std::uint64_t{0}, mix);
        if (!seen.insert(hash).second) return counts;
      }
    } while (improve_choices(game, Player::minimizer, values, threshold, choices, monitor));
  } while (improve_choices(game, Player::maximizer, values, threshold, choices, monitor));
  return counts;
}

/// In doubles: improvements below this are taken for rounding.
constexpr double least_improvement = 1e-12;

inline std::uint64_t chain_limit(const Subgame& game) {
  return 1000 + std::uint64_t{10} * game.inner_count;
}

}  // namespace ssggen
