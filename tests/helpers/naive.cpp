#include "tests/helpers/naive.hpp"

#include <algorithm>
#include <functional>

namespace ssggen::test {
namespace {

using Choices = std::vector<Action>;
using ActionTest = std::function<bool(Action)>;

StateSet successors(const Game& game, Action action) {
  StateSet states;
  for (const Transition transition : game.transitions(action))
    states.insert(game.successor(transition));
  return states;
}

bool stays_in(const Game& game, Action action, const StateSet& states) {
  const StateSet next = successors(game, action);
  return std::all_of(next.begin(), next.end(), [&](State state) { return states.contains(state); });
}

bool touches(const Game& game, Action action, const StateSet& states) {
  const StateSet next = successors(game, action);
  return std::any_of(next.begin(), next.end(), [&](State state) { return states.contains(state); });
}

std::vector<bool> reach_from(const Game& game, State start,
                             const std::function<bool(State, Action)>& may_use) {
  std::vector<bool> seen(game.state_count(), false);
  seen[start] = true;
  for (std::vector<State> open = {start}; !open.empty();) {
    const State state = open.back();
    open.pop_back();
    for (const Action action : game.actions(state)) {
      if (!may_use(state, action)) continue;
      for (const Transition transition : game.transitions(action)) {
        const State next = game.successor(transition);
        if (!seen[next]) open.push_back(next);
        seen[next] = true;
      }
    }
  }
  return seen;
}

/// Classes of mutual reachability, by the actions that stay among `states`.
Partition components(const Game& game, const StateSet& states) {
  std::vector<bool> is_usable(game.action_count(), false);
  for (const State state : states) {
    for (const Action action : game.actions(state))
      is_usable[action] = stays_in(game, action, states);
  }
  std::vector<std::vector<bool>> reach(game.state_count());
  for (const State state : states) {
    reach[state] = reach_from(game, state, [&](State, Action action) { return is_usable[action]; });
  }
  Partition classes;
  StateSet placed;
  for (const State state : states) {
    if (placed.contains(state)) continue;
    StateSet members;
    for (const State other : states) {
      if (reach[state][other] && reach[other][state]) members.insert(other);
    }
    placed.insert(members.begin(), members.end());
    classes.insert(members);
  }
  return classes;
}

/// The least set with the targets and each state whose owner must, or can, take a `good` action.
StateSet attractor(const Game& game, const std::function<bool(Action, const StateSet&)>& is_good) {
  StateSet won;
  for (bool grew = true; grew;) {
    grew = false;
    for (const State state : game.states()) {
      std::uint32_t good = 0;
      for (const Action action : game.actions(state)) good += is_good(action, won) ? 1 : 0;
      const auto needed = game.owner(state) == Player::maximizer ? 1 : game.actions(state).size();
      if (game.is_target(state) || good >= needed) grew = won.insert(state).second || grew;
    }
  }
  return won;
}

std::vector<Rational> chain_values(const Game& game, const Choices& choices) {
  const std::uint32_t size = game.state_count();
  std::vector<std::vector<Rational>> rows(size, std::vector<Rational>(size + 1));
  for (const State state : game.states()) {
    rows[state][state] = 1;
    rows[state][size] = game.is_target(state) ? 1 : 0;
    const auto seen =
        reach_from(game, state, [&](State at, Action action) { return action == choices[at]; });
    bool is_hopeful = false;
    for (const State other : game.states())
      is_hopeful = is_hopeful || (seen[other] && game.is_target(other));
    if (game.is_target(state) || !is_hopeful) continue;
    for (const Transition transition : game.transitions(choices[state])) {
      rows[state][game.successor(transition)] -= game.probability(transition);
    }
  }
  for (const State pivot : game.states()) {
    for (const State row : game.states()) {
      if (row == pivot || rows[row][pivot] == 0) continue;
      const Rational factor = rows[row][pivot] / rows[pivot][pivot];
      for (State column = pivot; column <= size; ++column)
        rows[row][column] -= factor * rows[pivot][column];
    }
  }
  std::vector<Rational> values;
  for (const State state : game.states())
    values.emplace_back(rows[state][size] / rows[state][state]);
  return values;
}

}  // namespace

bool next_strategy(const Game& game, Player player, Choices& choices) {
  for (const State state : game.states()) {
    if (game.owner(state) != player) continue;
    if (++choices[state] < game.actions(state).last) return true;
    choices[state] = game.actions(state).first;
  }
  return false;
}

StateSet all_states(const Game& game) {
  StateSet states;
  for (const State state : game.states()) states.insert(state);
  return states;
}

StateSet reachable_states(const Game& game) {
  const auto seen = reach_from(game, game.initial_state(),
                               [&](State state, Action) { return !game.is_target(state); });
  StateSet states = all_states(game);
  std::erase_if(states, [&](State state) { return !seen[state]; });
  return states;
}

Partition naive_sccs(const Game& game) { return components(game, all_states(game)); }

Partition naive_mecs(const Game& game, const StateSet& within) {
  Partition mecs;
  for (std::vector<StateSet> open = {within}; !open.empty();) {
    const StateSet candidate = open.back();
    open.pop_back();
    const Partition parts = components(game, candidate);
    if (parts.size() != 1) {
      open.insert(open.end(), parts.begin(), parts.end());
      continue;
    }
    for (const Action action : game.actions(*candidate.begin())) {
      if (stays_in(game, action, candidate)) mecs.insert(candidate);
    }
  }
  return mecs;
}

StateSet naive_positive_states(const Game& game) {
  return attractor(game,
                   [&](Action action, const StateSet& won) { return touches(game, action, won); });
}

StateSet naive_almost_sure_states(const Game& game) {
  for (StateSet hopeful = all_states(game);;) {
    StateSet won = attractor(game, [&](Action action, const StateSet& so_far) {
      return touches(game, action, so_far) && stays_in(game, action, hopeful);
    });
    if (won == hopeful) return won;
    hopeful = won;
  }
}

std::vector<Rational> brute_force_values(const Game& game) {
  Choices choices;
  for (const State state : game.states()) choices.push_back(game.actions(state).first);
  std::vector<Rational> best(game.state_count(), 0);
  do {
    std::vector<Rational> worst(game.state_count(), 1);
    do {
      const auto values = chain_values(game, choices);
      for (const State state : game.states()) worst[state] = std::min(worst[state], values[state]);
    } while (next_strategy(game, Player::minimizer, choices));
    for (const State state : game.states()) best[state] = std::max(best[state], worst[state]);
  } while (next_strategy(game, Player::maximizer, choices));
  return best;
}

}  // namespace ssggen::test
