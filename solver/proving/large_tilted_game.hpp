// The search of tilted_game.hpp for a large SCC in which plays mix well: in doubles, on all
// threads.
#pragma once

#include <cmath>

#include "solver/subgame.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

/// The search needs residuals below a quarter of the tilt, which must exceed the values' rounding.
constexpr double smallest_tilt_in_doubles = 2e-15;

struct LargeTiltedGame {
  const Subgame& game;
  /// The game's, with ascending members.
  const StateGroups& mecs;
  double tilt;
  /// By action, on the scale of the values; empty for reachability.
  std::span<const double> rewards;
  std::vector<double>& values;
  Choices& choices;

  double reward_of(Action action) const { return rewards.empty() ? 0 : rewards[action]; }

  /// For rewards, it grows where the value is so large that it would be lost in its rounding.
  double tilt_at(State state) const {
    if (rewards.empty()) return tilt;
    return std::copysign(
        std::max(std::abs(tilt), 2 * smallest_tilt_in_doubles * std::abs(values[state])), tilt);
  }
};

/// Improves the first guesses `values` and `choices` until they meet the conditions of
/// solve_tilted. False as soon as that looks slow.
bool solve_large_tilted(const LargeTiltedGame& tilted, const Monitor& monitor,
                        std::uint64_t& rounds);

double largest_size(const std::vector<double>& values);

}  // namespace ssggen
