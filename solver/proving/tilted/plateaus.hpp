// Where a player can keep the play for astronomically long, though not for ever, any tilt adds up
// to more than the allowed gap. But the values there agree to as many digits as the stay has, so
// such a set can be merged like an end component, and then needs no tilt.
#pragma once

#include <optional>

#include "solver/proving/tilted/quotient.hpp"

namespace ssggen {

struct PlateauSearch {
  Player chooser;
  /// The actions that may be part of a plateau.
  const std::vector<bool>& usable;
  /// Nearly the true ones, for all states.
  const std::vector<Fixed>& values;
  /// A flat action changes the value by at most this share of its distance from the chooser's
  /// worst. Nearness to that worst value alone is no sign of a long stay, and merging such states
  /// would spare the chooser a loss.
  double flatness;
  /// A probability that is this near to the chooser's best is conceded.
  Fixed margin;
};

/// The plateaus are the strongly connected sets of the flat actions. Nothing if there are too few
/// of them, and of conceded states, to pay for another game.
std::optional<Merging> find_plateaus(const Subgame& game, const PlateauSearch& search);

}  // namespace ssggen
