#pragma once

#include "core/graph_analysis/qualitative.hpp"

namespace ssggen {

/// analyze_graph for the objectives with rewards.
Qualitative analyze_reachability_reward(const GameData& game, const Predecessors& predecessors,
                                        const Monitor& monitor);
Qualitative analyze_total_reward(const GameData& game, const Predecessors& predecessors,
                                 const Monitor& monitor);

}  // namespace ssggen
