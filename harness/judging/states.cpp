// A strategy is not compared with ours, since ties allow many. One player is held to its choices,
// and the game that is left is solved: the strategy is optimal exactly if no value moves. A state
// without a choice stays free, and a label allows each action that has it. Both can only help that
// player, so no optimal strategy is ever blamed.
#include "harness/judging/states.hpp"

#include <cmath>

#include "core/game_data.hpp"
#include "formats/writing/writers.hpp"
#include "solver/certificates/checker.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

Fault no_such_state(std::uint64_t state, const Game& game) {
  return {fmt::format("it names a state {}, but the game has {}, counted from 0", state,
                      counted(game.state_count(), "state"))};
}

bool is_decided(const Game& game, State state) {
  return game.is_target(state) || game.data().property.stops_at(state);
}

/// The first that a play can come to before it is decided, or `none`.
State first_state_lacking(const Game& game, const StateSet& is_given) {
  StateSet is_found = initial_set_of(game);
  std::vector<State> found = game.initial_states();
  for (std::size_t done = 0; done < found.size();) {
    const State state = found[done++];
    if (!is_given[state]) return state;
    if (is_decided(game, state)) continue;
    for (const State next : game.data().graph.all_successors(state)) {
      if (!is_found[next]) found.push_back(next);
      is_found[next] = true;
    }
  }
  return none;
}

double middle_of(Answer answer) { return (answer.lower + answer.upper) / 2; }

/// The actions that a strategy names.
struct NamedActions {
  explicit NamedActions(const Game& game)
      : is_named(game.action_count(), false), is_held(game.state_count(), false) {}

  /// False if the state has no such action.
  bool add(const Game& game, State state, const std::string& text) {
    const IndexRange actions = game.actions(state);
    bool is_found = false;
    for (const Action action : parse_unsigned(text) ? IndexRange() : actions) {
      if (game.action_label(action) == text) is_named[action] = is_found = true;
    }
    if (!is_found && is_missing_number(text)) return true;
    if (const auto number = parse_index(text); !is_found && number && *number < actions.size())
      is_named[actions.first + *number] = is_found = true;
    is_held[state] = true;
    return is_found;
  }

  /// True if the reference's own strategy, which is proved, says the same for this player.
  bool agrees_with(const ReferenceSolution& reference, Player player) const {
    const Game& game = reference.game;
    for (const State state : game.states()) {
      const Action ours = game.actions(state).first + reference.solution.actions[state];
      if (is_held[state] && game.owner(state) == player && !is_named[ours]) return false;
    }
    return true;
  }

  std::vector<bool> is_named;
  StateSet is_held;
};

std::optional<Fault> loss_of(Player player, const NamedActions& named,
                             const ReferenceSolution& reference, const Rules& rules) {
  const Game& game = reference.game;
  const auto keeps = [&](State state, Action action) {
    return game.owner(state) != player || !named.is_held[state] || named.is_named[action];
  };
  const ReferenceSolution secured(with_actions(game, keeps), rules, rules.reference_monitor());
  std::optional<Fault> worst;
  for (const State state : game.states()) {
    const auto error = rules.excess(secured.at(state), reference.at(state));
    if (!error || (worst && *error <= worst->error)) continue;
    const double got = middle_of(secured.at(state));
    const double value = middle_of(reference.at(state));
    const bool never_reaches = is_probability(game.objective()) && player == Player::maximizer &&
                               got == (game.is_complemented() ? 1 : 0);
    worst = {never_reaches
                 ? fmt::format(
                       "from state {}, of value {}, Maximizer's strategy need never reach a target",
                       state, value_text(value))
                 : fmt::format("{}'s strategy secures {} in state {}, not {}", name_of(player),
                               value_text(got), state, value_text(value)),
             *error};
  }
  return worst;
}

}  // namespace

std::optional<Fault> fault_in_values(const std::vector<StateAnswers::Value>& values,
                                     const ReferenceSolution& reference, const Rules& rules) {
  const Game& game = reference.game;
  StateSet is_given = added_states_of(game.data().arena);
  std::optional<Fault> worst;
  for (const auto& [number, value] : values) {
    if (number >= game.state_count()) return no_such_state(number, game);
    const auto state = static_cast<State>(number);
    is_given[state] = true;
    const bool is_number =
        std::isfinite(value) || (std::isinf(value) && may_be_infinite(game.objective()));
    const auto error = is_number ? rules.excess({value, value}, reference.at(state)) : 1;
    if (error && (!worst || *error > worst->error))
      worst = {fmt::format("state {} has {}, not {}", state, value_text(value),
                           value_text(middle_of(reference.at(state)))),
               *error};
  }
  if (worst) return worst;
  if (const State lacking = first_state_lacking(game, is_given); lacking != none)
    return Fault{fmt::format("state {} has no value", lacking)};
  return std::nullopt;
}

std::optional<Fault> fault_in_strategy(const std::vector<StateAnswers::Choice>& choices,
                                       const ReferenceSolution& reference, const Rules& rules) {
  const Game& game = reference.game;
  const StateSet& deadlocks = game.data().arena.labels.at("deadlock");
  NamedActions named(game);
  for (const auto& [number, action] : choices) {
    if (number >= game.state_count()) return no_such_state(number, game);
    const auto state = static_cast<State>(number);
    if (is_decided(game, state) || (deadlocks[state] && game.actions(state).size() == 1)) continue;
    if (!named.add(game, state, action))
      return Fault{fmt::format("state {} has no action {}", state, quote(action))};
  }
  for (const Player player : {Player::maximizer, Player::minimizer}) {
    if (named.agrees_with(reference, player)) continue;
    if (auto fault = loss_of(player, named, reference, rules)) return fault;
  }
  return std::nullopt;
}

}  // namespace ssggen
