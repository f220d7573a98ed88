// Arrays have no targets. So a target leads to a state that earns nothing more, and for
// reachability it earns 1 on the way. Every state then has its value as a total reward.
#include <cmath>

#include "formats/dialect.hpp"
#include "formats/npz/arrays.hpp"
#include "formats/writing/writers.hpp"
#include "support/fail.hpp"
#include "support/memory.hpp"

namespace ssggen {
namespace {

using npz::Array;

/// A row for each action, in the order of the states.
struct ActionRows {
  void add_transition(State successor, double probability) {
    graph.successors.push_back(successor);
    probabilities.push_back(probability);
  }
  void close_action(double reward) {
    graph.close_action();
    rewards.push_back(reward);
  }

  Graph graph;
  std::vector<double> probabilities;
  std::vector<double> rewards;
};

/// One of the game's if it has one; else the number of a new state.
State sink_of(const Game& game) {
  for (const State state : game.states()) {
    if (!game.is_target(state) && game.data().masked_arena().graph.is_absorbing(state))
      return state;
  }
  return game.state_count();
}

double double_in_array(const Rational& number) {
  const double nearest = nearest_double(number);
  if (number != 0 && !std::isnormal(nearest))
    fail<UsageError>("npz holds doubles, and a number of this game is beyond their range");
  return nearest;
}

ActionRows rows_of(const Game& game) {
  const bool pays_at_targets = is_probability(game.objective());
  const State sink = sink_of(game);
  ActionRows rows;
  bool needs_sink = false;
  for (const State state : game.states()) {
    const bool is_target = game.is_target(state);
    needs_sink |= is_target && pays_at_targets;
    for (const Action action : game.actions(state)) {
      if (is_target) rows.add_transition(pays_at_targets ? sink : state, 1);
      for (const Transition transition : is_target ? IndexRange() : game.transitions(action))
        rows.add_transition(game.successor(transition),
                            double_in_array(game.probability(transition)));
      rows.close_action(
          is_target ? (pays_at_targets ? 1 : 0)
                    : double_in_array(game.state_reward(state) + game.action_reward(action)));
    }
    rows.graph.close_state();
  }
  if (needs_sink && sink == game.state_count()) {
    rows.add_transition(sink, 1);
    rows.close_action(0);
    rows.graph.close_state();
  }
  return rows;
}

Array integers(const std::vector<std::uint32_t>& numbers) {
  return {{numbers.size()}, {numbers.begin(), numbers.end()}, Array::Type::integer};
}

std::map<std::string, Array> as_pairs(const ActionRows& rows) {
  const Graph& graph = rows.graph;
  std::vector<std::uint32_t> states;
  std::vector<std::uint32_t> actions;
  for (const State state : graph.states()) {
    for (const Action action : graph.actions(state)) {
      states.push_back(state);
      actions.push_back(action - graph.first_action[state]);
    }
  }
  return {{"P_data", {{rows.probabilities.size()}, rows.probabilities}},
          {"P_indices", integers(graph.successors)},
          {"P_indptr", integers(graph.first_transition)},
          {"P_shape", integers({graph.action_count(), graph.state_count()})},
          {"R", {{rows.rewards.size()}, rows.rewards}},
          {"s_indices", integers(states)},
          {"a_indices", integers(actions)}};
}

/// A state with fewer actions repeats its last, which QuantEcon is told not to take.
std::map<std::string, Array> as_dense(const ActionRows& rows, bool is_for_quantecon, double worst) {
  constexpr double most_entries = 2.5e8;
  const Graph& graph = rows.graph;
  const std::uint64_t states = graph.state_count();
  std::uint64_t width = 0;
  for (const State state : graph.states())
    width = std::max<std::uint64_t>(width, graph.actions(state).size());
  if (const double entries = static_cast<double>(states * states) * static_cast<double>(width);
      entries > most_entries)
    fail<UsageError>("a dense P would take {}; add --dialect sparse", bytes_text(8 * entries));

  Array moves{{is_for_quantecon ? states : width, is_for_quantecon ? width : states, states},
              std::vector<double>(states * width * states)};
  Array rewards{{states, width}};
  for (const State state : graph.states()) {
    const IndexRange actions = graph.actions(state);
    for (std::uint32_t place = 0; place < width; ++place) {
      const Action action = std::min(actions.first + place, actions.last - 1);
      const std::uint64_t row = is_for_quantecon ? state * width + place : place * states + state;
      for (const Transition transition : graph.transitions(action))
        moves.entries[row * states + graph.successors[transition]] = rows.probabilities[transition];
      rewards.entries.push_back(is_for_quantecon && place >= actions.size() ? worst
                                                                            : rows.rewards[action]);
    }
  }
  std::map<std::string, Array> arrays;
  // The name tells the layouts apart where there are as many actions as states.
  arrays[is_for_quantecon ? "Q" : "P"] = std::move(moves);
  arrays["R"] = std::move(rewards);
  return arrays;
}

}  // namespace

void write_npz(const Game& game, ModelType, const WriteOptions& options, OutputFile& out) {
  match(
      game.objective(),
      [&](Reachability) {
        if (game.is_complemented())
          fail<UsageError>("npz cannot hold the probability of staying safe; ask for that of F");
      },
      [](const ReachabilityReward&) {
        fail<UsageError>(
            "npz cannot hold a reward over F, which is infinite off the targets; ask for Fc, C or "
            "Cdiscount");
      },
      [](AnyOf<TotalReward, DiscountedReward>) {},
      [](StepBounded) { refuse_step_bound("written"); });
  require_one_initial_state(game, "npz");
  const Dialect dialect = dialect_named(options.dialect);
  const bool is_minimized = first_choice_of(game, Player::minimizer) != none;
  std::map<std::string, Array> arrays = dialect == Dialect::sparse
                                            ? as_pairs(rows_of(game))
                                            : as_dense(rows_of(game), dialect == Dialect::quantecon,
                                                       is_minimized ? HUGE_VAL : -HUGE_VAL);
  const double discount = double_in_array(game.discount());
  if (discount == 1 && is_discounted(game.objective()))
    fail<UsageError>("npz holds doubles, and this discount is too near to 1 for one");
  arrays["discount"] = {{}, {discount}};
  arrays["initial_state"] = {{}, {static_cast<double>(game.initial_state())}, Array::Type::integer};
  if (is_minimized) arrays["minimize"] = {{}, {1}, Array::Type::boolean};
  npz::write_arrays(arrays, out);
}

}  // namespace ssggen
