#pragma once

#include "ssggen/generate.hpp"

namespace ssggen {

/// The first comment of a generated game's files: ssggen's version and the generating command.
std::string maker_of(const Recipe& recipe, std::uint64_t seed);

/// Solves the game for its certificate. Throws Timeout or NotAchieved if there is none.
Certificate certificate_for(const Game& game, bool exactly, const Monitor& monitor);

}  // namespace ssggen
