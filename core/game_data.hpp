#pragma once

#include "core/arena.hpp"
#include "core/property.hpp"

namespace ssggen {

/// What a Game is made of: an arena with a property, which gives each state to one of two sides.
struct GameData {
  GameData(std::shared_ptr<const Arena> shared, Property asked);

  /// The states whose values are asked for.
  const std::vector<State>& initial_states() const {
    return property.filtered.empty() ? arena.initial_states : property.filtered;
  }
  State initial_state() const { return initial_states().front(); }
  bool has_property() const { return !property.text.empty(); }
  bool is_maximizer(State state) const { return owners[state] == Player::maximizer; }

  /// Those of the objective; all 0 if it has none.
  const Rewards& rewards() const { return *rewards_; }

  /// The arena with the mask of an until applied, for files and users' solvers: each action of a
  /// stopped state loops. Only a property with a mask makes a copy, and only if this is called.
  const Arena& masked_arena() const {
    return property.stopped.empty() ? arena : masked_arena_.get();
  }

  const std::shared_ptr<const Arena>& shared_arena() const { return shared_; }

  const Arena& arena;
  const Graph& graph = arena.graph;
  Property property;
  std::vector<Player> owners;

 private:
  std::shared_ptr<const Arena> shared_;
  Lazy<Arena> masked_arena_;
  const Rewards* rewards_;
};

/// For an arena whose first player is Maximizer, and which has the label "target".
Game with_standard_property(Arena arena, bool is_complemented);

/// The game with those of its actions that `keeps` accepts, and without their labels. Each state
/// must keep one.
Game with_actions(const Game& game, const std::function<bool(State, Action)>& keeps);

/// The same arena, with its first player asked for these rewards on the way to these targets.
/// Under a discount there are none.
Game with_rewards(const Game& game, ObjectiveData objective, SharedRewards rewards,
                  StateSet targets, Property::Direction direction = Property::Direction::maximum);

/// The same with the game's own targets, and rewards that are asked for one by one. `of_action`
/// takes the action's place among its state's. For reachability, the game stays as it is.
Game with_rewards(const Game& game, const ObjectiveData& objective,
                  const std::function<Rational(State)>& of_state,
                  const std::function<Rational(State, std::uint32_t)>& of_action);

}  // namespace ssggen
