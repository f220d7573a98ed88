// The passes over a tilted game in which its players switch.
#pragma once

#include "solver/proving/tilted/small_mec.hpp"

namespace ssggen {

enum class Movers : std::uint8_t { nobody, minimizer, both };

struct Switching {
  Movers movers;
  /// What a switch must gain: this much, and this share of the state's value.
  double threshold;
  double share = 0;

  bool allows(const Subgame& game, State state) const {
    return movers == Movers::both || (movers == Movers::minimizer && !game.is_maximizer(state));
  }
};

struct Survey {
  std::uint64_t switches = 0;
  /// The largest residual, and the most that a switch which has not been made would gain.
  double residual = 0;
  double gain = 0;

  double error() const { return std::max(residual, gain); }
};

/// Switches in all states at once, on all threads, and sets the inner states' `residuals`. The
/// values stay as they are, and no `share` counts.
Survey switch_at_once(TiltedGame& tilted, Switching switching, SmallMecs& small_mecs,
                      std::vector<double>& residuals);

/// One Gauss-Seidel iteration each way. Returns the number of switches. With an `overshoot`, each
/// value moves twice as far, but at most that much farther.
std::uint64_t switch_in_order(TiltedGame& tilted, Switching switching, double overshoot = 0);

}  // namespace ssggen
