#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/graph.hpp"
#include "core/slices.hpp"

namespace ssggen {

/// The actions that lead to each state.
class Predecessors {
 public:
  struct Edge {
    State state;
    Action action;
  };

  explicit Predecessors(const Graph& graph);

  std::span<const Edge> of(State state) const {
    return {edges_.get() + first_[state], first_[state + 1] - first_[state]};
  }

  /// Calls `visit(state, action)` for each edge into the states of `queue`, to which it may add.
  /// `counters`, which it is going to read by state, are fetched ahead.
  template <class Visit>
  void search_back(const std::vector<State>& queue, const std::vector<std::uint32_t>& counters,
                   WorkMeter& meter, Visit visit) const {
    for (std::size_t done = 0; done < queue.size(); ++done) {
      if (first_.size() >= fewest_uncached_states && done + 3 * lookahead < queue.size()) {
        __builtin_prefetch(&first_[queue[done + 3 * lookahead]]);
        const auto later = of(queue[done + 2 * lookahead]);
        __builtin_prefetch(later.data());
        __builtin_prefetch(later.data() + later.size());
        for (const Edge edge : of(queue[done + lookahead]))
          __builtin_prefetch(&counters[edge.state]);
      }
      meter.add(of(queue[done]).size());
      for (const Edge edge : of(queue[done])) visit(edge.state, edge.action);
    }
  }

 private:
  std::vector<std::uint32_t> first_;
  std::unique_ptr<Edge[]> edges_;
};

}  // namespace ssggen
