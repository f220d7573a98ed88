// Classic value iteration from below, with the naive stop.
#include <cmath>

#include "solver/iteration/iteration.hpp"

namespace ssggen {

bool iterate_naively(IterationRun& run, const BellmanOperator<double>& bellman, double precision) {
  constexpr std::uint64_t iterations_between_looks = 1024;
  std::vector<double>& lower = run.lower;
  std::vector<double> next = lower;
  for (double earlier_rise = 1; run.begin_iteration();) {
    bellman.apply(lower, next);
    double rise = 0;
    for (const State state : run.game.inner()) {
      next[state] = std::max(next[state], lower[state]);
      rise = std::max(rise, run.rule.gap(lower[state], next[state]));
    }
    lower.swap(next);
    if (rise <= precision) return true;
    if (run.iterations % iterations_between_looks != 0) continue;
    // Tiny steps that do not shrink would go on for ever.
    if (is_stalled(rise, 1) && rise > (1 - 1e-7) * earlier_rise) return false;
    earlier_rise = rise;
  }
  return false;
}

// Iterating down from 0 would stop short in a cycle without step reward. But if every step costs as
// much as the most costly one, no cycle is free. Once an iteration of that game moves nothing by
// more than a quarter of the cost, twice its numbers rise by more than half the cost from each step
// of this one.
bool start_from_below(IterationRun& run) {
  constexpr double most_steps = 1e7;
  const Subgame& game = run.game;
  if (game.reward_sign != RewardSign::negative) return true;
  double cost = 0;
  for (const StepReward* reward : game.rewards) cost = std::max(cost, -reward->nearest);
  for (const State exit : game.exits()) cost = std::max(cost, -run.lower[exit]);
  if (!std::isfinite(cost)) return false;

  const StepReward greatest_cost{Rational(-cost)};
  Subgame costly = game;
  std::ranges::fill(costly.rewards, &greatest_cost);
  const BellmanOperator<double> bellman(costly, BellmanOperator<double>::Update::simultaneous);
  std::vector<double> values = run.lower;
  std::fill_n(values.begin(), game.inner_count, 0);
  for (std::vector<double> next = values; run.begin_iteration(); values.swap(next)) {
    bellman.apply(values, next);
    double fall = 0;
    for (const State state : game.inner()) {
      if (-next[state] > most_steps * cost) return false;
      fall = std::max(fall, values[state] - next[state]);
    }
    if (fall > cost / 4) continue;
    for (const State state : game.inner()) run.lower[state] = 2 * values[state];
    return true;
  }
  return false;
}

bool iterate_vi(IterationRun& run) {
  return start_from_below(run) &&
         iterate_naively(run, run.make_operator(run.downward()), run.rule.epsilon());
}

}  // namespace ssggen
