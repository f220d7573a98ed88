#pragma once

#include "ssggen/game.hpp"

namespace ssggen {

/// Equal for games that differ only in the order of each state's actions.
std::uint64_t fingerprint(const Game& game);

}  // namespace ssggen
