#include "analysis/census.hpp"

#include <algorithm>
#include <cmath>

#include "core/graph_analysis/distances.hpp"
#include "core/graph_analysis/mecs.hpp"
#include "core/graph_analysis/qualitative.hpp"
#include "core/graph_analysis/sccs.hpp"
#include "support/numbers.hpp"
#include "support/parallel.hpp"

namespace ssggen {
namespace {

void count_branching(const GameData& game, Census& census) {
  const Arena& masked_arena = game.masked_arena();
  const Graph& graph = masked_arena.graph;
  for (const State state : graph.states()) {
    census.states.add(graph.actions(state).size());
    if (!game.is_maximizer(state)) ++census.minimizer_states;
  }
  for (const Action action : IndexRange{0, graph.action_count()}) {
    census.actions.add(graph.transitions(action).size());
    if (graph.transitions(action).size() > 1) ++census.probabilistic_actions;
  }
  std::vector<bool> is_used(masked_arena.probabilities.size(), false);
  for (const ProbabilityId id : masked_arena.probability_ids) is_used[id] = true;
  for (const ProbabilityId id : IndexRange{0, size32(is_used)}) {
    if (is_used[id])
      census.smallest_probability =
          std::min(census.smallest_probability,
                   std::max(nearest_double(masked_arena.probabilities[id]), least_double));
  }
}

void count_unknown_part(const GameData& game, Census& census, const Monitor& monitor) {
  const Predecessors predecessors(game.graph);
  const Qualitative found = analyze_graph(game, predecessors, monitor);
  for (const ValueClass value_class : found.value_classes) {
    if (value_class == ValueClass::zero) ++census.value_zero_states;
    if (value_class == ValueClass::one || value_class == ValueClass::infinite)
      ++census.value_one_states;
  }
  census.is_decided = std::ranges::none_of(game.initial_states(), [&](State state) {
    return found.value_classes[state] == ValueClass::unknown;
  });
  monitor.report("analysing", 1, 3);
  const StateGroups mecs = find_mecs(game.graph, predecessors, found.unknown_states(), monitor);
  for (const std::uint32_t mec : mecs.groups()) census.mecs.add(size32(mecs[mec]));
}

void count_sccs(const GameData& game, Census& census, const Monitor& monitor) {
  const Graph& graph = game.masked_arena().graph;
  const StateGroups sccs = find_sccs(graph, monitor);
  const std::vector<std::uint32_t> scc_of = sccs.group_of_states(graph.state_count());
  WorkMeter meter(monitor);
  // This is computed in the order of the states, which has far fewer cache misses than that of the
  // SCCs.
  std::vector<bool> leads_out(graph.state_count());
  for (const State state : graph.states()) {
    meter.add(1);
    bool leaves = false;
    for (const State next : graph.all_successors(state)) leaves |= scc_of[next] != scc_of[state];
    leads_out[state] = leaves;
  }
  // For each SCC, the fewest SCCs on a path to it from an initial state, and the most on any path.
  std::vector<std::uint32_t> fewest(sccs.count(), none);
  std::vector<std::uint32_t> most(sccs.count(), 1);
  for (const State state : game.initial_states()) fewest[scc_of[state]] = 1;
  for (std::uint32_t scc = sccs.count(); scc-- > 0;) {
    census.sccs.add(size32(sccs[scc]));
    if (sccs[scc].size() > 1) census.nonsingleton_sccs.add(size32(sccs[scc]));
    census.scc_depth = std::max<double>(census.scc_depth, most[scc]);
    if (fewest[scc] != none) census.scc_levels = std::max<double>(census.scc_levels, fewest[scc]);
    for (const State state : sccs[scc]) {
      meter.add(1);
      if (!leads_out[state]) continue;
      for (const State successor : graph.all_successors(state)) {
        const std::uint32_t next = scc_of[successor];
        if (next == scc) continue;
        most[next] = std::max(most[next], most[scc] + 1);
        if (fewest[scc] != none) fewest[next] = std::min(fewest[next], fewest[scc] + 1);
      }
    }
  }
}

}  // namespace

void Sizes::add(double size) {
  smallest = count == 0 ? size : std::min(smallest, size);
  biggest = std::max(biggest, size);
  total += size;
  ++count;
}

Census take_census(const Game& game, const Monitor& monitor) {
  Census census;
  count_branching(game.data(), census);
  monitor.report("analysing", 0, 3);
  if (game.data().has_property() && !game.step_bound()) {
    count_unknown_part(game.data(), census, monitor);
  } else {
    const double unknown = std::nan("");
    if (!game.data().has_property()) census.minimizer_states = unknown;
    census.value_zero_states = census.value_one_states = unknown;
    census.mecs = {unknown, unknown, unknown, unknown};
  }
  monitor.report("analysing", 2, 3);
  const auto measure_distance = [&] {
    census.max_distance =
        max_distance(game.data().masked_arena().graph, game.initial_states(), monitor);
  };
  if (game.state_count() < fewest_uncached_states) {
    count_sccs(game.data(), census, monitor);
    measure_distance();
  } else {
    parallel_for(2, [&](std::size_t job) {
      job == 0 ? count_sccs(game.data(), census, monitor) : measure_distance();
    });
  }
  return census;
}

}  // namespace ssggen
