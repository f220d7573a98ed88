// A depth-first search cannot fetch ahead, and in a huge SCC each of its steps misses the caches.
// So the SCC of a single start is found as the states that it both leads to and is reached from.
#include "solver/proving/unknown_sccs.hpp"

#include "core/graph_analysis/sccs.hpp"
#include "support/parallel.hpp"

namespace ssggen {
namespace {

StateSet unknown_states_leading_to(const Problem& problem, State goal, const Monitor& monitor) {
  WorkMeter meter(monitor);
  StateSet is_found(problem.game.graph.state_count(), false);
  is_found[goal] = true;
  std::vector<State> found = {goal};
  for (std::size_t done = 0; done < found.size(); ++done) {
    meter.add(1);
    if (done + lookahead < found.size())
      __builtin_prefetch(problem.predecessors.of(found[done + lookahead]).data());
    for (const auto [state, action] : problem.predecessors.of(found[done])) {
      if (is_found[state] || problem.value_class(state) != ValueClass::unknown) continue;
      is_found[state] = true;
      found.push_back(state);
    }
  }
  return is_found;
}

}  // namespace

StateGroups unknown_sccs(const Problem& problem, const std::vector<State>& starts, bool needs_all,
                         const Monitor& monitor) {
  const Graph& graph = problem.game.graph;
  const bool may_be_huge = starts.size() == 1 && graph.state_count() >= fewest_uncached_states;
  if (needs_all && !may_be_huge) return problem.unknown_parts(true, monitor);
  std::vector<State> ahead;
  StateSet is_behind;
  parallel_for(may_be_huge ? 2 : 1, [&](std::size_t job) {
    if (job == 1) {
      is_behind = unknown_states_leading_to(problem, starts[0], monitor);
    } else {
      ahead = reachable_from(
          graph, starts,
          [&](State state) { return problem.value_class(state) == ValueClass::unknown; }, monitor);
    }
  });
  std::vector<State> own;
  std::vector<State> below;
  for (const State state : ahead) (may_be_huge && is_behind[state] ? own : below).push_back(state);
  if (own.size() < fewest_uncached_states)
    return needs_all ? problem.unknown_parts(true, monitor) : find_sccs(graph, ahead, monitor);

  StateGroups sccs = find_sccs(graph, below, monitor);
  sccs.add(own);
  if (!needs_all) return sccs;
  std::vector<State> others;
  std::ranges::set_difference(problem.graph_analysis.unknown_states(), ahead,
                              std::back_inserter(others));
  const StateGroups above = find_sccs(graph, others, monitor);
  for (const std::uint32_t scc : above.groups()) sccs.add(above[scc]);
  return sccs;
}

}  // namespace ssggen
