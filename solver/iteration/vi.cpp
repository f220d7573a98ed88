// Classic value iteration from below, with the naive stop.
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

bool iterate_vi(Iteration& iteration) {
  return iterate_naively(iteration, iteration.make_sweep(iteration.downward()),
                         iteration.rule.epsilon());
}

}  // namespace ssggen
