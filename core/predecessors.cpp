#include "core/predecessors.hpp"

#include <numeric>

namespace ssggen {

Predecessors::Predecessors(const Graph& graph)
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

}  // namespace ssggen
