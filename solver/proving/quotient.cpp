#include "solver/proving/quotient.hpp"

#include "core/graph_analysis/mecs.hpp"

namespace ssggen {

Quotient::Quotient(const Subgame& original, const Predecessors& predecessors,
                   std::span<const State> in_mecs, const Choices& choices, const Monitor& monitor) {
  const Graph& graph = original.graph;
  std::vector<bool> allowed(graph.action_count());
  for (const State state : original.inner()) {
    for (const Action action : graph.actions(state))
      allowed[action] = original.is_maximizer(state) || action == choices[state];
  }
  std::vector<bool> is_free = allowed;
  for (const Action action :
       IndexRange{0, original.reward_sign == RewardSign::negative ? graph.action_count() : 0})
    is_free[action] = allowed[action] && !original.earns(action);
  const StateGroups mecs = find_mecs(graph, predecessors, in_mecs, monitor, is_free);
  const std::vector<std::uint32_t> mec_of = mecs.group_of_states(graph.state_count());

  class_of.assign(graph.state_count(), none);
  game.states.reserve(graph.state_count());
  for (const State state : graph.states()) {
    if (class_of[state] != none) continue;
    class_of[state] = size32(game.states);
    if (mec_of[state] != none) {
      for (const State member : mecs[mec_of[state]]) class_of[member] = class_of[state];
    }
    game.states.push_back(state);
  }
  game.inner_count = size32(game.states) - original.exits().size();

  game.reward_sign = original.reward_sign;
  game.rewards.reserve(original.rewards.size());
  game.weights.reserve(graph.transition_count());
  game.graph.successors.reserve(graph.transition_count());
  for (const State& representative : game.states) {
    const std::uint32_t mec = mec_of[representative];
    Action guess = game.graph.action_count();
    for (const State state : mec == none ? std::span(&representative, 1) : mecs[mec]) {
      for (const Action action : graph.actions(state)) {
        if (!allowed[action] || (mec != none && stays_in_group(graph, action, mec_of, mec)))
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
    game.close_state(Player::maximizer);
    if (representative < original.inner_count) first_guess.push_back(guess);
  }
}

}  // namespace ssggen
