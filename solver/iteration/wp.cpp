// The widest-path upper bound (Phalakarn, Takisaka, Haas and Hasuo). With Minimizer held to the
// actions that are best by the lower bound, a state is worth no more than its widest path to an
// exit, where an action is as wide as its upper bound. End components then need no search.
#include <queue>

#include "solver/expectation.hpp"
#include "solver/iteration/deflation.hpp"
#include "solver/iteration/iteration.hpp"

namespace ssggen {
namespace {

std::vector<double> widest_paths(const Subgame& game, const Predecessors& predecessors,
                                 const std::vector<bool>& allowed, BoundView upper, double zero) {
  const Rounding<double> upward = outward(game, zero, 1);
  std::vector<double> of_action(game.graph.action_count(), zero);
  for (const Action action : IndexRange{0, game.graph.action_count()}) {
    if (allowed[action]) of_action[action] = upward(expectation(game, action, upper));
  }
  std::vector<double> widths(game.graph.state_count(), zero);
  std::priority_queue<std::pair<double, State>> queue;
  for (const State exit : game.exits()) queue.emplace(widths[exit] = upper[exit], exit);
  while (!queue.empty()) {
    const auto [width, reached] = queue.top();
    queue.pop();
    if (width < widths[reached]) continue;
    for (const auto [state, action] : predecessors.of(reached)) {
      const double through = std::min(width, of_action[action]);
      if (through > widths[state]) queue.emplace(widths[state] = through, state);
    }
  }
  return widths;
}

}  // namespace

bool iterate_wp(Iteration& iteration) {
  const Subgame& game = iteration.game;
  const auto sweep = iteration.make_sweep(iteration.downward());
  const Predecessors predecessors(game.graph);
  const std::vector<State> states = game.inner_states();
  std::vector<double>& lower = iteration.lower;
  std::vector<double>& upper = iteration.upper;
  std::vector<double> next = lower;
  std::vector<bool> allowed(game.graph.action_count(), true);
  for (std::span<const State> open = iteration.watched; iteration.begin_sweep(3);) {
    sweep.apply(lower, next);
    allow_best_replies(game, states, {next.data()}, allowed);
    const std::vector<double> widths =
        widest_paths(game, predecessors, allowed, {upper.data()}, iteration.rule.zero());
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
