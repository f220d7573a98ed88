// Why it is right. Let all values lie from L to L + W, and write a value v as L + W x. With the
// discount G, an action with the reward r has the value v = r + G * (the mean of the next v). In
// terms of x, that is x = (r - (1 - G) L) / W + G * (the mean of the next x): the equation of an
// action that goes on with probability G, reaches a target with the first term's, and else ends in
// a sink. L and W are wide enough for these to be probabilities. Every play ends, so both systems
// of equations have one solution, and the same actions are optimal.
//
// If no reward is negative, L is 0, and x has the relative error of v. If none is positive, L + W
// is 0, and 1 - x has it; so the game is then asked for the probability of the sink.
#include "solver/discount_reduction.hpp"

#include "core/number_table.hpp"

namespace ssggen {
namespace {

/// If all rewards are 0, any positive range will do.
Rational range_above(const Rational& least, const ObjectiveData& objective) {
  const Rational range = greatest_value(objective).number() - least;
  return range == 0 ? 1 : range;
}

}  // namespace

DiscountReduction::DiscountReduction(const GameData& discounted)
    : least_(least_value(discounted.property.objective).number()),
      range_(range_above(least_, discounted.property.objective)),
      game_(reduce(discounted)) {}

Game DiscountReduction::reduce(const GameData& discounted) {
  const Graph& graph = discounted.graph;
  const Rewards& rewards = discounted.rewards();
  const Rational& discount = discounted.property.objective.discount();
  const Rational stop = 1 - discount;
  const State sink = graph.state_count();

  NumberTable numbers;
  std::vector<ProbabilityId> going_on;
  for (const Rational& probability : discounted.arena.probabilities)
    going_on.push_back(numbers.intern(discount * probability));
  // By the rewards of a state and its action: the probabilities of the sink and of the target.
  using Ends = std::array<ProbabilityId, 2>;
  std::unordered_map<std::uint64_t, Ends> known_ends;
  const auto ends_of = [&](State state, Action action) {
    const auto [entry, is_new] = known_ends.try_emplace(
        std::uint64_t{rewards.id_of_state(state)} << 32 | rewards.id_of_action(action));
    if (is_new) {
      const Rational reward = rewards.of_state(state) + rewards.of_action(action);
      if (abs(reward) > largest_reward_) largest_reward_ = abs(reward);
      const Rational arrival = (reward - stop * least_) / range_;
      entry->second = {numbers.intern(stop - arrival), numbers.intern(arrival)};
    }
    return entry->second;
  };

  Arena arena{.player_count = 2, .initial_states = discounted.initial_states()};
  const auto add_transition = [&](State successor, ProbabilityId probability) {
    if (probability == NumberTable::zero) return;
    arena.graph.successors.push_back(successor);
    arena.probability_ids.push_back(probability);
  };
  const std::size_t transitions = graph.successors.size() + 2 * graph.first_transition.size();
  arena.graph.successors.reserve(transitions);
  arena.probability_ids.reserve(transitions);
  for (const State state : graph.states()) {
    for (const Action action : graph.actions(state)) {
      for (const Transition transition : graph.transitions(action))
        add_transition(graph.successors[transition],
                       going_on[discounted.arena.probability_ids[transition]]);
      const Ends ends = ends_of(state, action);
      add_transition(sink, ends[0]);
      add_transition(sink + 1, ends[1]);
      arena.graph.close_action();
    }
    arena.graph.close_state();
    arena.players.push_back(discounted.is_maximizer(state) ? 0 : 1);
  }
  for (const State end : {sink, sink + 1}) {
    add_transition(end, NumberTable::one);
    arena.graph.close_action();
    arena.graph.close_state();
    arena.players.push_back(0);
  }
  arena.probabilities = std::move(numbers).release();
  const std::uint32_t states = arena.graph.state_count();
  arena.labels = {{"init", set_of(arena.initial_states, states)},
                  {"deadlock", StateSet(states, false)},
                  {"target", set_of(std::array{sink + 1}, states)}};
  return with_standard_property(std::move(arena), least_ + range_ == 0);
}

void DiscountReduction::restate(Certificate& certificate) const {
  certificate.rows.resize(game_.state_count() - 2);
  for (Rational& number : certificate.numbers) number = value_of(number);
}

}  // namespace ssggen
