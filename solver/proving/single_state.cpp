// The prover on an SCC of one state.
#include "solver/proving/prover.hpp"

namespace ssggen {

namespace {

// A scaled value keeps 20 digits, of which a chain of even 2^32 states loses fewer than 10.
constexpr Fixed least_single_value = fixed_one / 10'000'000'000'000'000;

}  // namespace

int Prover::unit_of_single_state(State state, Worker& worker) const {
  const Graph& graph = problem_.game.graph;
  int greatest = exponent_of_zero;
  for (const Action action : graph.actions(state)) {
    const ProbabilityId loop = loop_of(problem_.game, state, action);
    if (problem_.risks_infinity(action) || (loop != none && graph.transitions(action).size() == 1))
      continue;
    greatest = std::max(greatest,
                        worker.cutter.loop_free_weights().reward_of(action, loop).bounds.exponent);
    for (const State next : graph.successors_of(action))
      greatest = std::max(greatest, exponents_[next]);
  }
  return std::max(greatest + 1, negligible_exponent);
}

/// Without its self-loops, the state's value is that of its best action. Its bounds are the check's
/// own estimates of that, so there is nothing left to check.
template <bool has_rewards>
bool Prover::prove_single_state(State state, Worker& worker) {
  const GameData& game = problem_.game;
  LoopFreeWeights& weights = worker.cutter.loop_free_weights();
  const int unit = has_rewards ? unit_of_single_state(state, worker) : 0;
  const bool maximises = problem_.owner(state) == Player::maximizer;
  Fixed best_lower = maximises ? -2 * fixed_one : 2 * fixed_one;
  Fixed best_upper = best_lower;
  for (const Action action : game.graph.actions(state)) {
    if (has_rewards && problem_.risks_infinity(action)) continue;
    worker.lower_terms.clear();
    worker.upper_terms.clear();
    const ProbabilityId loop = loop_of(game, state, action);
    for (const Transition transition : game.graph.transitions(action)) {
      const State next = game.graph.successors[transition];
      if (next == state) continue;
      const Fraction fraction = weights.of(game.arena.probability_ids[transition], loop).fraction;
      worker.lower_terms.push_back(
          {has_rewards ? scaled(next).lower_in(unit) : lower_[next], fraction});
      worker.upper_terms.push_back(
          {has_rewards ? scaled(next).upper_in(unit) : upper_[next], fraction});
    }
    if (worker.lower_terms.empty()) continue;
    const ScaledBounds reward =
        has_rewards ? weights.reward_of(action, loop).bounds : ScaledBounds();
    const Fixed lower = expectation_at_least(worker.lower_terms) + reward.lower_in(unit);
    const Fixed upper = expectation_at_most(worker.upper_terms) + reward.upper_in(unit);
    if (maximises ? lower > best_lower : upper < best_upper) choices_[state] = action;
    best_lower = maximises ? std::max(best_lower, lower) : std::min(best_lower, lower);
    best_upper = maximises ? std::max(best_upper, upper) : std::min(best_upper, upper);
  }
  if constexpr (has_rewards) {
    if (unit > negligible_exponent &&
        std::min(magnitude(best_lower), magnitude(best_upper)) < least_single_value)
      return false;
    keep(state, {best_lower, best_upper, unit});
  } else {
    lower_[state] = best_lower;
    upper_[state] = best_upper;
  }
  return true;
}

template bool Prover::prove_single_state<false>(State, Worker&);
template bool Prover::prove_single_state<true>(State, Worker&);

}  // namespace ssggen
