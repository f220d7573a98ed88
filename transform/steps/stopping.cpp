// Why the bound holds. Let Maximizer keep an optimal strategy of the old game, and Minimizer play
// one of the new. A play that would reach a target after T steps is stopped before that with a
// probability of at most P * T. So the loss is at most P times the expected steps that the play
// spends in states from which it can still reach a target.
//
// From such a state, some path without a repeated state leaves its SCC. That path has at most as
// many steps as the SCC has states, and at least the product of their least probabilities. So the
// play stays, on average, at most the first number over the second. Those times add up along a
// chain of SCCs.
#include <algorithm>

#include "core/graph_analysis/sccs.hpp"
#include "transform/rewrite.hpp"
#include "transform/steps.hpp"

namespace ssggen {
namespace {

/// True if a play that stops in a new sink must count as having arrived, for its payoff to be the
/// reward so far.
bool needs_arrival(const ObjectiveData& objective) {
  return match(
      objective, [](const ReachabilityReward&) { return true; },
      [](AnyOf<Reachability, TotalReward, DiscountedReward>) { return false; },
      [](StepBounded) { return false; });
}

/// True if a stop in this state would change nothing.
bool has_stopped(const Game& game, State state) {
  if (!game.data().masked_arena().graph.is_absorbing(state)) return false;
  if (game.is_target(state)) return true;
  for (const Action action : game.actions(state)) {
    if (game.data().rewards().earns(state, action)) return false;
  }
  return !needs_arrival(game.data().property.objective);
}

}  // namespace

Game stopped_with(const Game& game, const Rational& probability) {
  Rewrite rewrite(game);
  const ProbabilityId stops = rewrite.numbers().intern(probability);
  const ProbabilityId goes_on = rewrite.numbers().intern(1 - probability);
  for (const State state : game.states()) {
    const bool may_stop = !has_stopped(game, state);
    for (const Action action : game.actions(state)) {
      std::vector<Branch>& branches = rewrite.branches_of(action, std::identity());
      if (may_stop) {
        for (Branch& branch : branches)
          branch.probability = rewrite.numbers().product(branch.probability, goes_on);
        branches.push_back({game.state_count(), stops});
      }
      rewrite.add_action(branches, action);
    }
    rewrite.close_copy_of(state);
  }
  rewrite.close_new_state(Player::maximizer, needs_arrival(game.data().property.objective));
  return std::move(rewrite).finish(game.initial_states());
}

double most_loss_by_stopping(const Game& game, const Rational& probability) {
  const Arena& masked_arena = game.data().masked_arena();
  const Graph& graph = masked_arena.graph;
  std::vector<double> probabilities;
  for (const Rational& exact : masked_arena.probabilities)
    probabilities.push_back(printable_below(exact));
  std::vector<State> playing;
  for (const State state : game.states()) {
    if (!game.is_target(state) && !graph.is_absorbing(state)) playing.push_back(state);
  }
  const StateGroups sccs = find_sccs(graph, playing, {});
  std::vector<double> steps(game.state_count(), 0);
  for (const std::uint32_t scc : sccs.groups()) {
    double rarest_path = 1;
    double later = 0;
    bool has_cycle = sccs[scc].size() > 1;
    for (const State state : sccs[scc]) {
      double least = 1;
      for (const Transition transition : graph.all_transitions(state)) {
        least = std::min(least, probabilities[masked_arena.probability_ids[transition]]);
        later = std::max(later, steps[graph.successors[transition]]);
        has_cycle |= graph.successors[transition] == state;
      }
      rarest_path *= least;
    }
    const double own = has_cycle ? size32(sccs[scc]) / rarest_path : 1;
    for (const State state : sccs[scc]) steps[state] = later + own;
  }
  // The factor 1.006 covers the rounding errors of doubles, and the rounding to three digits.
  return std::min(
      1.0,
      rounded(std::min(2.0, 1.006 * printable_above(probability) * std::ranges::max(steps)), 3));
}

}  // namespace ssggen
