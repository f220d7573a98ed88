// Bounded value iteration: both bounds in one iteration, and the upper one deflated.
#include "solver/iteration/deflation.hpp"
#include "solver/iteration/iteration.hpp"
#include "ssggen/error.hpp"

namespace ssggen {
namespace {

BoundView view_of(std::vector<BoundPair>& bounds, std::size_t lane) {
  return {reinterpret_cast<double*>(bounds.data()) + lane, 2};
}

/// Keeps the tighter of each two bounds in `next`, and returns the largest step.
double keep_tighter(const std::vector<BoundPair>& bounds, std::vector<BoundPair>& next,
                    IndexRange states) {
  constexpr BoundPair inward = {1, -1};
  BoundPair largest = {0, 0};
  for (const State state : states) {
    const BoundPair step = (next[state] - bounds[state]) * inward;
    next[state] = step > 0 ? next[state] : bounds[state];
    largest = step > largest ? step : largest;
  }
  return std::max(largest[0], largest[1]);
}

bool converge(IterationRun& run, std::vector<BoundPair>& bounds) {
  const auto down = run.downward();
  const auto up = run.upward();
  const auto bellman = run.make_operator(
      Rounding<BoundPair>{BoundPair{down.scale, up.scale}, BoundPair{down.nudge, up.nudge}});
  const std::uint64_t deflate_every = run.options.deflate_every.value_or(1);
  Deflator deflator(run.game, run.rule.zero(), run.counters, run.options.monitor);
  std::vector<BoundPair> next = bounds;
  // Bounds only tighten, so a state that is close enough stays so.
  for (std::span<const State> open = run.watched; run.begin_iteration(2);) {
    bellman.apply(bounds, next);
    double step = keep_tighter(bounds, next, run.game.inner());
    bounds.swap(next);
    const auto gap = [&] { return bounds[open[0]][1] - bounds[open[0]][0]; };
    if (deflator.has_end_components() &&
        (run.iterations % deflate_every == 0 || is_stalled(step, gap()))) {
      deflator.guess(view_of(bounds, 0));
      step = std::max(step, deflator.deflate(view_of(bounds, 1)));
      add_count(run.counters, "deflations");
    }
    while (!open.empty() && run.rule.is_met(bounds[open[0]][0], bounds[open[0]][1]))
      open = open.subspan(1);
    if (open.empty()) return true;
    if (is_stalled(step, gap())) return false;
  }
  return false;
}

}  // namespace

bool iterate_bvi(IterationRun& run) {
  std::vector<BoundPair> bounds;
  bounds.reserve(run.lower.size());
  for (const State state : run.game.graph.states())
    bounds.push_back(BoundPair{run.lower[state], run.upper[state]});
  const auto unpack = [&] {
    for (const State state : run.game.inner()) {
      run.lower[state] = bounds[state][0];
      run.upper[state] = bounds[state][1];
    }
  };
  try {
    const bool converged = converge(run, bounds);
    unpack();
    return converged;
  } catch (const Timeout&) {
    unpack();
    throw;
  }
}

}  // namespace ssggen
