#include "core/game_data.hpp"

#include <fmt/format.h>

#include "core/assembler.hpp"
#include "support/assert.hpp"

namespace ssggen {
namespace {

Arena with_loops(const Arena& arena, const StateSet& stopped) {
  Arena looping{.probabilities = arena.probabilities};
  for (const State state : arena.graph.states()) {
    for (const Action action : arena.graph.actions(state)) {
      for (const Transition transition : arena.graph.transitions(action)) {
        looping.graph.successors.push_back(stopped[state] ? state
                                                          : arena.graph.successors[transition]);
        looping.probability_ids.push_back(stopped[state] ? NumberTable::one
                                                         : arena.probability_ids[transition]);
        if (stopped[state]) break;
      }
      looping.graph.close_action();
    }
    looping.graph.close_state();
  }
  return looping;
}

const Rewards& rewards_or_zeros(const ObjectiveData& objective) {
  static const Rewards zeros;
  return objective.rewards() ? *objective.rewards() : zeros;
}

}  // namespace

GameData::GameData(std::shared_ptr<const Arena> shared, Property asked)
    : arena(*shared),
      property(std::move(asked)),
      shared_(std::move(shared)),
      masked_arena_(
          [whole = &arena, stopped = property.stopped] { return with_loops(*whole, stopped); }),
      rewards_(&rewards_or_zeros(property.objective)) {
  const bool coalition_maximises = property.role_of_coalition() == Player::maximizer;
  owners.reserve(arena.players.size());
  for (const std::uint32_t player : arena.players) {
    owners.push_back(property.has_in_coalition(player) == coalition_maximises ? Player::maximizer
                                                                              : Player::minimizer);
  }
}

Game with_standard_property(Arena arena, bool is_complemented) {
  Property property{.text = std::string(standard_property(is_complemented)),
                    .coalition = std::vector<std::uint32_t>{is_complemented ? 1U : 0U},
                    .is_complemented = is_complemented,
                    .targets = arena.labels.at("target")};
  return Game(GameData(std::make_shared<const Arena>(std::move(arena)), std::move(property)));
}

Game with_rewards(const Game& game, ObjectiveData objective, SharedRewards rewards,
                  StateSet targets, Property::Direction direction) {
  objective.set_rewards(std::move(rewards));
  if (is_discounted(objective)) targets.assign(targets.size(), false);
  std::string text =
      fmt::format("<<1>> R{}=? [ {} ]", direction == Property::Direction::maximum ? "max" : "min",
                  path_text(objective, "\"target\""));
  Property property{.text = std::move(text),
                    .coalition = std::vector<std::uint32_t>{0},
                    .direction = direction,
                    .targets = std::move(targets),
                    .objective = std::move(objective)};
  return Game(GameData(game.data().shared_arena(), std::move(property)));
}

Game with_rewards(const Game& game, const ObjectiveData& objective,
                  const std::function<Rational(State)>& of_state,
                  const std::function<Rational(State, std::uint32_t)>& of_action) {
  if (!has_rewards(objective)) return game;
  RewardsBuilder rewards(game.data().graph);
  for (const State state : game.states()) {
    rewards.add_to_state(state, rewards.numbers().intern(of_state(state)));
    const IndexRange actions = game.actions(state);
    for (const Action action : actions)
      rewards.add_to_action(action,
                            rewards.numbers().intern(of_action(state, action - actions.first)));
  }
  return with_rewards(game, objective, std::move(rewards).share(), game.data().property.targets);
}

Game with_actions(const Game& game, const std::function<bool(State, Action)>& keeps) {
  const Arena& whole = game.data().arena;
  Arena part{.probabilities = whole.probabilities,
             .is_rounded = whole.is_rounded,
             .player_count = whole.player_count,
             .players = whole.players,
             .initial_states = whole.initial_states,
             .labels = whole.labels,
             .variables = whole.variables,
             .are_names_written = whole.are_names_written};
  Property property = game.data().property;
  const Rewards& earned = game.data().rewards();
  std::vector<ProbabilityId> reward_ids;
  for (const State state : whole.graph.states()) {
    for (const Action action : whole.graph.actions(state)) {
      if (!keeps(state, action)) continue;
      if (!earned.of_actions.empty()) reward_ids.push_back(earned.of_actions[action]);
      for (const Transition transition : whole.graph.transitions(action)) {
        part.graph.successors.push_back(whole.graph.successors[transition]);
        part.probability_ids.push_back(whole.probability_ids[transition]);
      }
      part.graph.close_action();
    }
    part.graph.close_state();
    SSGGEN_ASSERT(!part.graph.actions(state).empty());
  }
  if (!reward_ids.empty()) {
    Rewards kept = earned;
    kept.of_actions = std::move(reward_ids);
    property.objective.set_rewards(std::make_shared<const Rewards>(std::move(kept)));
  }
  return Game(GameData(std::make_shared<const Arena>(std::move(part)), std::move(property)));
}

}  // namespace ssggen
