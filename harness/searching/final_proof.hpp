#pragma once

#include <optional>
#include <string>

#include "ssggen/game.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

struct ProvedValue {
  /// A fraction, or two bounds.
  std::string text;
  double nearest;
};

/// The value of a search's game, with a verified certificate: exact if the game is small and the
/// time allows. Nothing if it could not be proved in time.
std::optional<ProvedValue> prove_in_time(const Game& game, const Monitor& monitor);

}  // namespace ssggen
