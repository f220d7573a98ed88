// Random changes to a game that keep its size.
#pragma once

#include <optional>

#include "core/random.hpp"
#include "transform/editable_game.hpp"

namespace ssggen {

struct GameLimits {
  /// Exact; the others are bounds.
  std::uint32_t states;
  std::uint32_t max_actions;
  std::uint32_t max_transitions;
  Rational min_probability;
  /// For an MDP: who owns all states.
  std::optional<Player> sole_owner;

  /// The tightest that the game keeps to.
  static GameLimits of(const EditableGame& game);
};

/// Adds states that only pass the play on, until there are so many.
void grow(EditableGame& game, std::uint32_t states, Random& random);

/// A slightly changed game within the limits, all of whose states are reachable. Empty if the
/// random change breaks a limit.
std::optional<EditableGame> mutated(EditableGame game, const GameLimits& limits, Random& random);

}  // namespace ssggen
