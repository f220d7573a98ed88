#pragma once

#include <optional>
#include <string>

#include "ssggen/game.hpp"

namespace ssggen {

/// As SVG, with the shapes of the format `dot`. Empty if the game is too large to be legible.
std::optional<std::string> draw_small_game(const Game& game);

}  // namespace ssggen
