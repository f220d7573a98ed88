#include "solver/iteration/bvi.hpp"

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

Rounding<BoundPair> both_outward(const IterationRun& run) {
  const auto down = run.downward();
  const auto up = run.upward();
  return {BoundPair{down.scale, up.scale}, BoundPair{down.nudge, up.nudge}};
}

}  // namespace

BoundedIteration::BoundedIteration(IterationRun& run)
    : run_(run),
      bellman_(run.make_operator(both_outward(run))),
      deflator_(run.game, run.rule.zero(), run.counters, run.options.monitor) {
  bounds_.reserve(run.lower.size());
  for (const State state : run.game.graph.states())
    bounds_.push_back(BoundPair{run.lower[state], run.upper[state]});
  next_ = bounds_;
}

bool BoundedIteration::converge() {
  const std::uint64_t deflate_every = run_.options.deflate_every.value_or(1);
  // Bounds only tighten, so a state that is close enough stays so.
  for (std::span<const State> open = run_.watched; run_.begin_iteration(2);) {
    bellman_.apply(bounds_, next_);
    double step = keep_tighter(bounds_, next_, run_.game.inner());
    bounds_.swap(next_);
    const auto gap = [&] { return bounds_[open[0]][1] - bounds_[open[0]][0]; };
    if (deflator_.has_end_components() &&
        (run_.iterations % deflate_every == 0 || is_stalled(step, gap()))) {
      deflator_.guess(view_of(bounds_, 0));
      step = std::max(step, deflator_.deflate(view_of(bounds_, 1)));
      add_count(run_.counters, "deflations");
    }
    while (!open.empty() && run_.rule.is_met(bounds_[open[0]][0], bounds_[open[0]][1]))
      open = open.subspan(1);
    if (open.empty()) return true;
    if (is_stalled(step, gap())) return false;
    if (run_.before_iteration) unpack();
  }
  return false;
}

void BoundedIteration::unpack() {
  for (const State state : run_.game.inner()) {
    run_.lower[state] = bounds_[state][0];
    run_.upper[state] = bounds_[state][1];
  }
}

bool BoundedIteration::advance() {
  try {
    const bool converged = converge();
    unpack();
    return converged;
  } catch (const Timeout&) {
    unpack();
    throw;
  }
}

bool iterate_bvi(IterationRun& run) { return BoundedIteration(run).advance(); }

}  // namespace ssggen
