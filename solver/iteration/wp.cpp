// The widest-path upper bound (Phalakarn, Takisaka, Haas and Hasuo). With Minimizer held to the
// actions that are best by the lower bound, a state's value is at most the width of its widest path
// to an exit, where an action is as wide as its upper bound. End components then need no search.
#include <array>

#include "solver/iteration/iteration.hpp"
#include "solver/iteration/widest_paths.hpp"

namespace ssggen {
namespace {

class ActionWidths {
 public:
  explicit ActionWidths(const IterationRun& run)
      : game_(run.game),
        zero_(run.rule.zero()),
        upward_(run.upward()),
        bellman_(game_, BellmanOperator<BoundPair>::Update::simultaneous),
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
    bellman_.find_action_values(bounds_, action_values_);
    std::ranges::transform(action_values_, widths_.begin(),
                           [&](BoundPair action_value) { return upward_(action_value[1]); });
    for (const State state : deciders_) {
      double least = HUGE_VAL;
      for (const Action action : game_.graph.actions(state))
        least = std::min(least, +action_values_[action][0]);
      for (const Action action : game_.graph.actions(state))
        widths_[action] =
            std::array{zero_, widths_[action]}[action_values_[action][0] == least ? 1 : 0];
    }
    return widths_;
  }

 private:
  const Subgame& game_;
  double zero_;
  Rounding<double> upward_;
  BellmanOperator<BoundPair> bellman_;
  /// Where Minimizer has a choice.
  std::vector<State> deciders_;
  std::vector<BoundPair> bounds_;
  std::vector<BoundPair> action_values_;
  std::vector<double> widths_;
};

}  // namespace

bool iterate_wp(IterationRun& run) {
  const Subgame& game = run.game;
  const auto bellman = run.make_operator(run.downward());
  ActionWidths of_actions(run);
  WidestPaths paths(game, run.rule.zero());
  std::vector<double>& lower = run.lower;
  std::vector<double>& upper = run.upper;
  std::vector<double> next = lower;
  std::vector<double> widths = upper;
  for (std::span<const State> open = run.watched; run.begin_iteration(3);) {
    bellman.apply(lower, next);
    paths.find(of_actions.find(next, upper), widths);
    double step = 0;
    for (const State state : game.inner()) {
      step = std::max({step, next[state] - lower[state], upper[state] - widths[state]});
      lower[state] = std::max(lower[state], next[state]);
      upper[state] = std::min(upper[state], widths[state]);
    }
    while (!open.empty() && run.rule.is_met(lower[open[0]], upper[open[0]])) open = open.subspan(1);
    if (open.empty()) return true;
    if (is_stalled(step, upper[open[0]] - lower[open[0]])) return false;
  }
  return false;
}

}  // namespace ssggen
