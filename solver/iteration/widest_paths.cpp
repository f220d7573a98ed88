#include "solver/iteration/widest_paths.hpp"

#include <algorithm>

namespace ssggen {

WidestPaths::WidestPaths(const Subgame& game, double zero)
    : game_(game),
      zero_(zero),
      predecessors_(game.graph),
      steps_(game.inner_count),
      order_(game.inner_states()),
      new_order_(game.inner_count),
      is_done_(game.graph.state_count(), 1),
      wide_actions_(game.graph.action_count()) {
  for (const State state : game.inner())
    state_of_action_.resize(game.graph.actions(state).last, state);
}

void WidestPaths::follow_old_paths(const std::vector<double>& of_actions,
                                   std::vector<double>& widths) {
  std::fill_n(is_done_.begin(), game_.inner_count, 0);
  State* placed = new_order_.data();
  const auto follow = [&](State state) {
    const Step step = steps_[state];
    widths[state] =
        step.next == none ? zero_ : std::min(of_actions[step.action], widths[step.next]);
    is_done_[state] = 1;
    *placed++ = state;
  };
  for (State state : order_) {
    if (is_done_[state] != 0) continue;
    for (; steps_[state].next != none && is_done_[steps_[state].next] == 0;
         state = steps_[state].next)
      pending_.push_back(state);
    follow(state);
    for (; !pending_.empty(); pending_.pop_back()) follow(pending_.back());
  }
  order_.swap(new_order_);
}

/// A state's path leads only through states that are as wide, so a wider step cannot close a cycle.
void WidestPaths::take_wider_steps(const std::vector<double>& of_actions,
                                   std::vector<double>& widths) {
  std::size_t count = 0;
  for (const Action action : IndexRange{0, game_.graph.action_count()}) {
    wide_actions_[count] = action;
    count += of_actions[action] > widths[state_of_action_[action]] ? 1 : 0;
  }
  for (const Action action : std::span(wide_actions_).first(count)) {
    const State state = state_of_action_[action];
    const State next = std::ranges::max(game_.graph.successors_of(action), {},
                                        [&](State other) { return widths[other]; });
    const double through = std::min(of_actions[action], widths[next]);
    if (!(through > widths[state])) continue;
    steps_[state] = {action, next};
    widened_.emplace(widths[state] = through, state);
  }
}

void WidestPaths::pass_widths_back(const std::vector<double>& of_actions,
                                   std::vector<double>& widths) {
  while (!widened_.empty()) {
    const auto [width, first] = widened_.top();
    widened_.pop();
    // Those that are just as wide need no heap.
    if (width == widths[first]) pending_.push_back(first);
    while (!pending_.empty()) {
      const State reached = pending_.back();
      pending_.pop_back();
      for (const auto [state, action] : predecessors_.of(reached)) {
        const double through = std::min(width, of_actions[action]);
        if (!(through > widths[state])) continue;
        steps_[state] = {action, reached};
        widths[state] = through;
        through == width ? pending_.push_back(state) : widened_.emplace(through, state);
      }
    }
  }
}

void WidestPaths::find(const std::vector<double>& of_actions, std::vector<double>& widths) {
  follow_old_paths(of_actions, widths);
  take_wider_steps(of_actions, widths);
  pass_widths_back(of_actions, widths);
}

}  // namespace ssggen
