#pragma once

#include "core/game_graph.hpp"

namespace ssggen {

/// The maximal end components among `states`, using only the actions that `allowed` marks; an
/// empty `allowed` means all.
StateGroups find_mecs(const GameGraph& graph, const Predecessors& predecessors,
                      std::span<const State> states, const std::vector<bool>& allowed = {});

}  // namespace ssggen
