#pragma once

#include <algorithm>

#include "core/graph.hpp"
#include "core/graph_analysis/predecessors.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

/// `group_of` gives each state's group.
inline bool stays_in_group(const Graph& graph, Action action,
                           const std::vector<std::uint32_t>& group_of, std::uint32_t group) {
  const auto successors = graph.successors_of(action);
  return std::all_of(successors.begin(), successors.end(),
                     [&](State next) { return group_of[next] == group; });
}

/// The maximal end components among `states`, using only the actions that `allowed` marks; an
/// empty `allowed` means all.
StateGroups find_mecs(const Graph& graph, const Predecessors& predecessors,
                      std::span<const State> states, const Monitor& monitor,
                      const std::vector<bool>& allowed = {});

}  // namespace ssggen
