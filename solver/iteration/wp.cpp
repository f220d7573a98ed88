// The widest-path upper bound (Phalakarn, Takisaka, Haas and Hasuo). With Minimizer held to the
// actions that are best by the lower bound, a state is worth no more than its widest path to an
// exit, where an action is as wide as its upper bound. End components then need no search.
#include <array>

#include "solver/iteration/iteration.hpp"
#include "solver/iteration/widest_paths.hpp"

namespace ssggen {
namespace {

class ActionWidths {
 public:
  explicit ActionWidths(const Iteration& iteration)
      : game_(iteration.game),
        zero_(iteration.rule.zero()),
        upward_(iteration.upward()),
        sweep_(game_, Sweep<BoundPair>::Order::simultaneous),
        bounds_(game_.graph.state_count()),
        widths_(game_.graph.action_count()) {
    for (const State state : game_.inner()) {
      if (!game_.is_maximizer(state) && game_.graph.actions(state).size() > 1)
        deciders_.push_back(state);
    }
    // So that the loops over their actions are predictable.
    std::ranges::stable_sort(deciders_, {},
                             [&](State state) { return game_.graph.actions(state).size(); });
  }

  const std::vector<double>& find(const std::vector<double>& lower,
                                  const std::vector<double>& upper) {
    for (const State state : game_.graph.states())
      bounds_[state] = BoundPair{lower[state], upper[state]};
    sweep_.find_worths(bounds_, worths_);
    std::ranges::transform(worths_, widths_.begin(),
                           [&](BoundPair worth) { return upward_(worth[1]); });
    for (const State state : deciders_) {
      double least = HUGE_VAL;
      for (const Action action : game_.graph.actions(state))
        least = std::min(least, +worths_[action][0]);
      for (const Action action : game_.graph.actions(state))
        widths_[action] = std::array{zero_, widths_[action]}[worths_[action][0] == least ? 1 : 0];
    }
    return widths_;
  }

 private:
  const Subgame& game_;
  double zero_;
  Rounding<double> upward_;
  Sweep<BoundPair> sweep_;
  /// Where Minimizer has a choice.
  std::vector<State> deciders_;
  std::vector<BoundPair> bounds_;
  std::vector<BoundPair> worths_;
  std::vector<double> widths_;
};

}  // namespace

bool iterate_wp(Iteration& iteration) {
  const Subgame& game = iteration.game;
  const auto sweep = iteration.make_sweep(iteration.downward());
  ActionWidths of_actions(iteration);
  WidestPaths paths(game, iteration.rule.zero());
  std::vector<double>& lower = iteration.lower;
  std::vector<double>& upper = iteration.upper;
  std::vector<double> next = lower;
  std::vector<double> widths = upper;
  for (std::span<const State> open = iteration.watched; iteration.begin_sweep(3);) {
    sweep.apply(lower, next);
    paths.find(of_actions.find(next, upper), widths);
    double step = 0;
    for (const State state : game.inner()) {
      step = std::max({step, next[state] - lower[state], upper[state] - widths[state]});
      lower[state] = std::max(lower[state], next[state]);
      upper[state] = std::min(upper[state], widths[state]);
    }
    while (!open.empty() && iteration.rule.is_met(lower[open[0]], upper[open[0]]))
      open = open.subspan(1);
    if (open.empty()) return true;
    if (is_stalled(step, upper[open[0]] - lower[open[0]])) return false;
  }
  return false;
}

}  // namespace ssggen
