#include "core/graph_analysis/sccs.hpp"

#include "core/slices.hpp"

namespace ssggen {
namespace {

template <class States>
StateGroups sccs_among(const Graph& graph, const States& states, const Monitor& monitor) {
  WorkMeter meter(monitor);
  StateGroups sccs;
  sccs.members.reserve(states.size());
  const std::vector<Transition> starts = graph.transition_starts();
  SccFinder(graph.state_count())
      .run(
          states,
          [&](State state, auto visit) {
            meter.add(starts[state + 1] - starts[state]);
            for (const Transition edge : IndexRange{starts[state], starts[state + 1]}) {
              // The search soon enters each successor, unless an earlier one leads far away.
              __builtin_prefetch(graph.successors.data() + starts[graph.successors[edge]]);
              visit(graph.successors[edge]);
            }
          },
          [&](std::span<const State> component) { sccs.add(component); });
  return sccs;
}

}  // namespace

StateGroups find_sccs(const Graph& graph, const Monitor& monitor) {
  return sccs_among(graph, graph.states(), monitor);
}

StateGroups find_sccs(const Graph& graph, std::span<const State> states, const Monitor& monitor) {
  return sccs_among(graph, states, monitor);
}

std::vector<std::uint32_t> chain_lengths(const Graph& graph, const StateGroups& sccs) {
  std::vector<std::uint32_t> lengths(sccs.count());
  // Still 0 for the states of the SCC at hand, and for those in none.
  std::vector<std::uint32_t> length_at(graph.state_count(), 0);
  for (const std::uint32_t scc : sccs.groups()) {
    const auto members = sccs[scc];
    const auto longest_below = [&](IndexRange places) {
      std::uint32_t longest = 0;
      for (const std::uint32_t place : places) {
        graph.prefetch_ahead(sccs.members, sccs.first[scc] + place);
        for (const State next : graph.all_successors(members[place]))
          longest = std::max(longest, length_at[next]);
      }
      return longest;
    };
    const std::uint32_t below = scc == 0 ? 0
                                : members.size() <= slice_size
                                    ? longest_below({0, size32(members)})
                                    : std::ranges::max(map_slices(size32(members), longest_below));
    lengths[scc] = below + 1;
    for (const State state : sccs[scc]) length_at[state] = below + 1;
  }
  return lengths;
}

}  // namespace ssggen
