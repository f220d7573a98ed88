// The search of tilted_game.hpp for a large SCC in which plays mix well: in doubles, on all
// threads.
#pragma once

#include "solver/subgame.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

/// A quarter of it is still more than the rounding of the values.
constexpr double smallest_tilt_in_doubles = 2e-15;

struct LargeTiltedGame {
  const Subgame& game;
  /// The game's, with ascending members.
  const StateGroups& mecs;
  /// For rewards, it grows where the values are so large that it would be lost in their rounding.
  double tilt;
  /// By action, on the scale of the values; empty for reachability.
  std::span<const double> gains;
  std::vector<double>& values;
  Choices& choices;
};

/// Improves the first guesses `values` and `choices` until they meet the conditions of
/// solve_tilted. False as soon as that looks slow.
bool solve_large_tilted(const LargeTiltedGame& tilted, const Monitor& monitor,
                        std::uint64_t& rounds);

double largest_size(const std::vector<double>& values);

}  // namespace ssggen
