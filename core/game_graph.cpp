#include "core/game_graph.hpp"

#include <numeric>

namespace ssggen {

void GameGraph::clear() {
  owners.clear();
  first_action.assign(1, 0);
  first_transition.assign(1, 0);
  successors.clear();
}

std::vector<Transition> GameGraph::transition_starts() const {
  std::vector<Transition> starts;
  starts.reserve(first_action.size());
  for (const Action action : first_action) starts.push_back(first_transition[action]);
  return starts;
}

Predecessors::Predecessors(const GameGraph& graph)
    : first_(std::size_t{graph.state_count()} + 2, 0), edges_(graph.transition_count()) {
  // Counted two places up, so that filling moves each start into its place.
  for (const State successor : graph.successors) ++first_[std::size_t{successor} + 2];
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  for (const State state : graph.states()) {
    for (const Action action : graph.actions(state)) {
      for (const State successor : graph.successors_of(action)) {
        edges_[first_[successor + 1]++] = {state, action};
      }
    }
  }
}

std::vector<std::uint32_t> StateGroups::group_of_states(std::uint32_t state_count) const {
  std::vector<std::uint32_t> group_of(state_count, none);
  for (const std::uint32_t group : groups()) {
    for (const State state : (*this)[group]) group_of[state] = group;
  }
  return group_of;
}

}  // namespace ssggen
