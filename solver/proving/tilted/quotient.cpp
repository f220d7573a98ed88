#include "solver/proving/tilted/quotient.hpp"

#include "core/graph_analysis/mecs.hpp"

namespace ssggen {

namespace {

bool is_left(const Subgame& game, State state, Action action, Player chooser,
             const Choices& choices) {
  return game.owners[state] == chooser || action == choices[state];
}

}  // namespace

std::vector<bool> free_actions_of(const Subgame& game, Player chooser, const Choices& choices) {
  std::vector<bool> is_free(game.graph.action_count());
  for (const State state : game.inner()) {
    for (const Action action : game.graph.actions(state))
      is_free[action] = is_left(game, state, action, chooser, choices) && !game.earns(action);
  }
  return is_free;
}

Quotient::Quotient(const Subgame& original, const Merging& merging, const Choices& choices) {
  const auto& [chooser, groups, conceded, best_exit, has_one_player] = merging;
  const Graph& graph = original.graph;
  const std::vector<std::uint32_t> group_of = groups.group_of_states(graph.state_count());

  class_of.assign(graph.state_count(), none);
  // Any number will do until the exit has its own.
  for (const State state : conceded) class_of[state] = 0;
  game.states.reserve(graph.state_count());
  for (const State state : graph.states()) {
    if (class_of[state] != none) continue;
    class_of[state] = size32(game.states);
    if (group_of[state] != none) {
      for (const State member : groups[group_of[state]]) class_of[member] = class_of[state];
    }
    game.states.push_back(state);
  }
  for (const State state : conceded) class_of[state] = class_of[best_exit];
  game.inner_count = size32(game.states) - original.exits().size();

  game.reward_sign = original.reward_sign;
  game.rewards.reserve(original.rewards.size());
  game.weights.reserve(graph.transition_count());
  game.graph.successors.reserve(graph.transition_count());
  for (const State& representative : game.states) {
    const std::uint32_t group = group_of[representative];
    Action guess = game.graph.action_count();
    for (const State state : group == none ? std::span(&representative, 1) : groups[group]) {
      for (const Action action : graph.actions(state)) {
        if (((has_one_player || group != none) &&
             !is_left(original, state, action, chooser, choices)) ||
            (group != none && stays_in_group(graph, action, group_of, group)))
          continue;
        if (action == choices[state]) guess = game.graph.action_count();
        for (const Transition transition : graph.transitions(action)) {
          game.graph.successors.push_back(class_of[graph.successors[transition]]);
          game.weights.push_back(original.weights[transition]);
        }
        game.graph.close_action();
        if (original.has_rewards()) game.rewards.push_back(original.rewards[action]);
      }
    }
    game.close_state(group == none ? original.owners[representative] : chooser);
    if (representative < original.inner_count) first_guess.push_back(guess);
  }
}

void Quotient::merge(const Merging& merging) {
  if (merging.groups.count() == 0) return;
  Quotient further(game, merging, first_guess);
  for (State& state : further.game.states) state = game.states[state];
  for (State& merged : class_of) merged = further.class_of[merged];
  game = std::move(further.game);
  first_guess = std::move(further.first_guess);
}

bool Quotient::is_playable() const {
  return std::ranges::adjacent_find(
             std::span(game.graph.first_action).first(game.inner_count + 1)) ==
         std::span(game.graph.first_action).begin() + game.inner_count + 1;
}

}  // namespace ssggen
