#pragma once

#include <array>

#include "ssggen/game.hpp"

namespace ssggen {

/// A game that is easy to edit. State 0 is its sink and state 1 its target; an edit that leaves a
/// state without actions makes it a sink too.
struct EditableGame {
  using Outcomes = std::vector<GameBuilder::Outcome>;
  struct Node {
    Player owner = Player::maximizer;
    std::vector<Outcomes> actions;
  };

  static constexpr State sink = 0;
  static constexpr State target = 1;
  static constexpr State first_inner = 2;

  explicit EditableGame(const Game& game);

  /// Drops the inner states that cannot be reached, numbers the others breadth first, and merges
  /// outcomes with the same successor.
  void tidy();

  /// Compares in this order: states, actions, transitions, digits, Minimizer's states.
  std::array<std::size_t, 5> size() const;

  /// The initial state first; the sink and the target last, if they can be reached.
  Game to_game() const;

  std::vector<Node> nodes;
  State initial;
  bool complemented;
};

}  // namespace ssggen
