#include "solver/subgame.hpp"

#include <numeric>

namespace ssggen {

std::vector<State> Subgame::inner_states() const {
  std::vector<State> list(inner_count);
  std::iota(list.begin(), list.end(), 0);
  return list;
}

std::vector<bool> Subgame::free_actions() const {
  std::vector<bool> is_free(graph.action_count());
  for (const Action action : IndexRange{0, graph.action_count()}) is_free[action] = !earns(action);
  return is_free;
}

bool Subgame::has_choices(Player player) const {
  for (const State state : inner()) {
    if (owners[state] == player && graph.actions(state).size() > 1) return true;
  }
  return false;
}

std::uint32_t Subgame::most_transitions() const {
  std::uint32_t most = 0;
  for (const Action action : IndexRange{0, graph.action_count()})
    most = std::max(most, graph.transitions(action).size());
  return most;
}

Choices Subgame::choices_from(const std::vector<Action>& whole) const {
  Choices choices(graph.first_action.begin(), graph.first_action.begin() + inner_count);
  for (const State state : inner()) {
    for (const Action action : graph.actions(state)) {
      if (actions[action] == whole[states[state]]) choices[state] = action;
    }
  }
  return choices;
}

void Subgame::store_choices(const Choices& choices, std::vector<Action>& whole) const {
  for (const State state : inner()) whole[states[state]] = actions[choices[state]];
}

State SubgameCutter::local_number(State state) {
  if (local_[state] != none) return local_[state];
  const ValueClass value_class = problem_.value_class(state);
  State& number = value_class == ValueClass::zero  ? zero_exit_
                  : value_class == ValueClass::one ? one_exit_
                                                   : local_[state];
  if (number == none) {
    number = size32(part_.states);
    part_.states.push_back(state);
  }
  return number;
}

/// By the game's averages, with some room to spare.
void SubgameCutter::reserve_for(std::span<const State> states) {
  const Graph& graph = problem_.game.graph;
  const auto share_of = [&](std::uint64_t count) {
    return std::min(count, count * states.size() / graph.state_count() * 5 / 4);
  };
  part_.graph.first_transition.reserve(share_of(graph.action_count()) + 1);
  part_.actions.reserve(share_of(graph.action_count()));
  if (part_.has_rewards()) part_.rewards.reserve(part_.actions.capacity());
  part_.graph.successors.reserve(share_of(graph.transition_count()));
  part_.weights.reserve(share_of(graph.transition_count()));
}

/// The states of a small SCC may lie anywhere in a large game. Fetching each layer for all of them
/// at once overlaps the cache misses.
void SubgameCutter::prefetch_all(std::span<const State> states) const {
  const GameData& game = problem_.game;
  const Graph& graph = game.graph;
  for (const State state : states) {
    __builtin_prefetch(&graph.first_action[state]);
    __builtin_prefetch(&game.owners[state]);
  }
  for (const State state : states) {
    __builtin_prefetch(&graph.first_transition[graph.first_action[state]]);
    problem_.rewards.prefetch(graph.first_action[state]);
  }
  for (const State state : states) {
    const Transition first = graph.all_transitions(state).first;
    __builtin_prefetch(&graph.successors[first]);
    __builtin_prefetch(&game.arena.probability_ids[first]);
  }
  for (const State state : states) {
    for (const State next : graph.all_successors(state)) {
      __builtin_prefetch(&local_[next]);
      __builtin_prefetch(&problem_.graph_analysis.value_classes[next]);
    }
  }
}

const Subgame& SubgameCutter::cut(std::span<const State> states, SelfLoops loops) {
  constexpr std::size_t most_states_at_once = 100;
  const GameData& game = problem_.game;
  local_.resize(game.graph.state_count(), none);
  for (const State state : part_.states) local_[state] = none;
  zero_exit_ = one_exit_ = none;
  part_.graph.clear();
  part_.owners.clear();
  part_.weights.clear();
  part_.rewards.clear();

  part_.actions.clear();
  part_.states.assign(states.begin(), states.end());
  part_.inner_count = size32(states);
  for (const State local : part_.inner()) local_[states[local]] = local;

  const bool is_large = states.size() >= fewest_uncached_states;
  if (is_large) reserve_for(states);
  if (states.size() <= most_states_at_once && game.graph.state_count() >= fewest_uncached_states)
    prefetch_all(states);
  for (const State local : part_.inner()) {
    game.graph.prefetch_ahead(states, local);
    if (is_large && local + lookahead / 2 < states.size()) {
      for (const State next : game.graph.all_successors(states[local + lookahead / 2]))
        __builtin_prefetch(&local_[next]);
    }
    const State state = states[local];
    for (const Action action : game.graph.actions(state)) {
      const ProbabilityId loop = loops == SelfLoops::drop ? loop_of(game, state, action) : none;
      if ((loop != none && game.graph.transitions(action).size() == 1) ||
          problem_.risks_infinity(action))
        continue;
      if (part_.has_rewards()) part_.rewards.push_back(&loop_free_.reward_of(action, loop));
      for (const Transition transition : game.graph.transitions(action)) {
        const State successor = game.graph.successors[transition];
        if (loop != none && successor == state) continue;
        part_.graph.successors.push_back(local_number(successor));
        part_.weights.push_back(&loop_free_.of(game.arena.probability_ids[transition], loop));
      }
      part_.graph.close_action();
      part_.actions.push_back(action);
    }
    part_.close_state(problem_.owner(state));
  }
  while (part_.graph.state_count() < part_.states.size()) part_.close_state(Player::maximizer);
  return part_;
}

}  // namespace ssggen
