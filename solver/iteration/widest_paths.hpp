// For each state, the path to an exit whose narrowest action is widest.
//
// Why it is right. The paths of the last search are still paths, so their new widths are lower
// bounds. Wherever one step gives more, the state takes it, and Dijkstra's search passes the new
// width back. In the end no step gives more, and each width is that of a path. From one iteration
// to the next few paths change, so the search has little to do.
#pragma once

#include <queue>

#include "core/graph_analysis/predecessors.hpp"
#include "solver/subgame.hpp"

namespace ssggen {

class WidestPaths {
 public:
  /// `zero` is the width where there is no path.
  WidestPaths(const Subgame& game, double zero);

  /// `widths` comes with those of the exits.
  void find(const std::vector<double>& of_actions, std::vector<double>& widths);

 private:
  struct Step {
    Action action = none;
    State next = none;
  };

  void follow_old_paths(const std::vector<double>& of_actions, std::vector<double>& widths);
  void take_wider_steps(const std::vector<double>& of_actions, std::vector<double>& widths);
  void pass_widths_back(const std::vector<double>& of_actions, std::vector<double>& widths);

  const Subgame& game_;
  double zero_;
  Predecessors predecessors_;
  std::vector<State> state_of_action_;
  /// The first of each state's path.
  std::vector<Step> steps_;
  /// The inner states, ordered so that most come after the next state on their path.
  std::vector<State> order_;
  std::priority_queue<std::pair<double, State>> widened_;
  // Members only so that their memory is reused.
  std::vector<State> new_order_;
  std::vector<std::uint8_t> is_done_;
  std::vector<Action> wide_actions_;
  std::vector<State> pending_;
};

}  // namespace ssggen
