// The search of tilted_game.hpp for a large SCC in which plays mix well: in doubles, on all
// threads.
#pragma once

#include "solver/subgame.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

/// A quarter of it is still more than the rounding of the values.
constexpr double smallest_tilt_in_doubles = 2e-15;

/// Improves the first guesses `values` and `choices` until they meet the conditions of
/// solve_tilted. False as soon as that looks slow. `mecs` has the game's, with ascending members.
bool solve_large_tilted(const Subgame& game, const StateGroups& mecs, double tilt,
                        std::vector<double>& values, Choices& choices, const Monitor& monitor,
                        std::uint64_t& rounds);

}  // namespace ssggen
