#pragma once

#include "core/qualitative.hpp"

namespace ssggen {

/// analyze_graph for a question about rewards.
Qualitative analyze_rewards(const GameData& game, const Predecessors& predecessors,
                            const Monitor& monitor);

}  // namespace ssggen
