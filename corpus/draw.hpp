#pragma once

#include "ssggen/generate.hpp"

namespace ssggen {

struct DrawnGame {
  GeneratedGame made;
  /// The seed that makes it directly.
  std::uint64_t seed;
  /// For the head of its files: how to make it again, and its value if that is known.
  std::vector<std::string> comments;
};

/// The first of those comments.
std::string maker_of(const Recipe& recipe, std::uint64_t seed);

/// Tries `seed`, and then seeds derived from it, until a game meets the recipe's `require` and
/// `hardness`. After its `tries`, throws NotAchieved with what was seen.
DrawnGame draw_game(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor);

/// Solves the game for its certificate. Throws Timeout or NotAchieved if there is none.
Certificate certificate_for(const Game& game, bool exactly, const Monitor& monitor);

}  // namespace ssggen
