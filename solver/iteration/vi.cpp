// Classic value iteration from below, with the naive stop.
#include <cmath>

#include "solver/iteration/iteration.hpp"

namespace ssggen {

bool iterate_naively(Iteration& iteration, const Sweep<double>& sweep, double precision) {
  constexpr std::uint64_t sweeps_between_looks = 1024;
  std::vector<double>& lower = iteration.lower;
  std::vector<double> next = lower;
  for (double earlier_rise = 1; iteration.begin_sweep();) {
    sweep.apply(lower, next);
    double rise = 0;
    for (const State state : iteration.game.inner()) {
      next[state] = std::max(next[state], lower[state]);
      rise = std::max(rise, iteration.rule.gap(lower[state], next[state]));
    }
    lower.swap(next);
    if (rise <= precision) return true;
    if (iteration.sweeps % sweeps_between_looks != 0) continue;
    // Tiny steps that do not shrink would go on for ever.
    if (is_stalled(rise, 1) && rise > (1 - 1e-7) * earlier_rise) return false;
    earlier_rise = rise;
  }
  return false;
}

// Iterating down from 0 would stop short in a cycle without gain. But if every step costs as much
// as the dearest, no cycle is free. Once a sweep of that game moves nothing by more than a quarter
// of the cost, twice its numbers gain more than half the cost from each step of this one.
bool start_from_below(Iteration& iteration) {
  constexpr double most_steps = 1e7;
  const Subgame& game = iteration.game;
  if (game.gain_sign != GainSign::negative) return true;
  double cost = 0;
  for (const Gain* gain : game.gains) cost = std::max(cost, -gain->nearest);
  for (const State exit : game.exits()) cost = std::max(cost, -iteration.lower[exit]);
  if (!std::isfinite(cost)) return false;

  const Gain dearest{Rational(-cost)};
  Subgame costly = game;
  std::ranges::fill(costly.gains, &dearest);
  const Sweep<double> sweep(costly, Sweep<double>::Order::simultaneous);
  std::vector<double> values = iteration.lower;
  std::fill_n(values.begin(), game.inner_count, 0);
  for (std::vector<double> next = values; iteration.begin_sweep(); values.swap(next)) {
    sweep.apply(values, next);
    double fall = 0;
    for (const State state : game.inner()) {
      if (-next[state] > most_steps * cost) return false;
      fall = std::max(fall, values[state] - next[state]);
    }
    if (fall > cost / 4) continue;
    for (const State state : game.inner()) iteration.lower[state] = 2 * values[state];
    return true;
  }
  return false;
}

bool iterate_vi(Iteration& iteration) {
  return start_from_below(iteration) &&
         iterate_naively(iteration, iteration.make_sweep(iteration.downward()),
                         iteration.rule.epsilon());
}

}  // namespace ssggen
