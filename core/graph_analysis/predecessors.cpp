#include "core/graph_analysis/predecessors.hpp"

#include <algorithm>
#include <utility>

#include "support/parallel.hpp"

namespace ssggen {
namespace {

constexpr std::uint32_t fewest_parallel_transitions = 200'000;
/// The memory grows with the parts, since each needs a counter for every state.
constexpr unsigned most_parts = 4;

}  // namespace

// A counting sort. Each part of the states fills its own stretch of every list, so the lists ascend
// with any number of parts.
Predecessors::Predecessors(const Graph& graph)
    : first_(std::size_t{graph.state_count()} + 1),
      edges_(std::make_unique_for_overwrite<Edge[]>(graph.transition_count())) {
  const bool is_large = graph.transition_count() >= fewest_parallel_transitions;
  const std::size_t parts = is_large ? std::min(thread_count(), most_parts) : 1;
  const auto start_of = [&](std::size_t part) {
    return static_cast<State>(graph.state_count() * part / parts);
  };
  const auto first_transition = [&](State state) {
    return graph.first_transition[graph.first_action[state]];
  };
  std::vector<std::vector<std::uint32_t>> places(parts);
  parallel_for(parts, [&](std::size_t part) {
    std::vector<std::uint32_t>& counts = places[part];
    counts.resize(graph.state_count());
    for (const Transition transition :
         IndexRange{first_transition(start_of(part)), first_transition(start_of(part + 1))})
      ++counts[graph.successors[transition]];
  });
  std::uint32_t placed = 0;
  for (const State state : graph.states()) {
    for (auto& counts : places) placed += std::exchange(counts[state], placed);
    first_[state + 1] = placed;
  }
  parallel_for(parts, [&](std::size_t part) {
    constexpr std::uint32_t ahead = 4 * lookahead;
    std::uint32_t* const place = places[part].data();
    const State* const successors = graph.successors.data();
    const Transition last_fetching = is_large ? graph.transition_count() - 2 * ahead : 0;
    for (const State state : IndexRange{start_of(part), start_of(part + 1)}) {
      for (const Action action : graph.actions(state)) {
        for (const Transition transition : graph.transitions(action)) {
          if (transition < last_fetching) {
            __builtin_prefetch(&place[successors[transition + 2 * ahead]]);
            __builtin_prefetch(edges_.get() + place[successors[transition + ahead]]);
          }
          edges_[place[successors[transition]]++] = {state, action};
        }
      }
    }
  });
}

}  // namespace ssggen
