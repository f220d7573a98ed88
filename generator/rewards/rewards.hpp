// Rewards for a game that has been drawn. They use their own random numbers, so its arena stays.
#pragma once

#include "ssggen/generate.hpp"

namespace ssggen {

bool has_rewards(const Recipe& recipe);
/// Throws UsageError for keys about rewards that do not go together.
void check_rewards(const Recipe& recipe);

GeneratedGame add_rewards(const Game& game, const Recipe& recipe, std::uint64_t seed,
                          const Monitor& monitor);

/// The game that add_rewards was given; any other that has been drawn stays as it is.
Game without_rewards(const Game& game);

}  // namespace ssggen
