#pragma once

#include "core/assembler.hpp"
#include "generator/constructions.hpp"

namespace ssggen {

/// Lays out a handcrafted game, whose last two states are its sink and its target.
class FamilyBuilder : public GameAssembler {
 public:
  explicit FamilyBuilder(std::uint32_t inner_states)
      : sink(inner_states), target(inner_states + 1) {
    reserve(target + 1, std::size_t{2} * target, std::size_t{4} * target);
  }

  /// The probabilities of an action with two successors.
  struct Coin {
    ProbabilityId heads;
    ProbabilityId tails;
  };

  Coin coin(const Rational& heads) {
    return {numbers().intern(heads), numbers().intern(1 - heads)};
  }

  void add_toss(Coin coin, State on_heads, State on_tails) {
    add_action({{on_heads, coin.heads}, {on_tails, coin.tails}});
  }
  /// An action to the target on heads, and else to the sink.
  void add_gamble(Coin coin) { add_toss(coin, target, sink); }

  GeneratedGame finish_with_value(const Rational& value) && {
    close_state(Player::maximizer);
    close_state(Player::maximizer, true);
    return {std::move(*this).finish(), value};
  }

  const State sink;
  const State target;
};

}  // namespace ssggen
