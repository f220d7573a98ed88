// Sound bounds for one SCC, from sound bounds on its exits.
#pragma once

#include "solver/proving/scc_bounds.hpp"

namespace ssggen {

/// From this size on, the time depends on the precision, and on the order of the states: that of
/// the whole game is best.
constexpr std::size_t fewest_states_of_large_scc = 2000;

/// Throws BlockTooHard if the SCC defeats doubles and is too large for fractions.
void tighten(const SccRequest& request, SccBounds& bounds);

}  // namespace ssggen
