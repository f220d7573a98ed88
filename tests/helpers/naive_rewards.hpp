// Expected rewards by brute force, and small games that have them.
#pragma once

#include "ssggen/game.hpp"
#include "support/amount.hpp"
#include "tests/helpers/small_games.hpp"

namespace ssggen::test {

/// All values, exactly, by trying every pair of strategies.
std::vector<Amount> brute_force_rewards(const Game& game);

/// Wide rewards go from 1e-12 to 1e12.
enum class Sizes { plain, wide };

/// The game's arena and sides, with rewards of which many are 0. Under F, most sinks are targets.
Game with_random_rewards(const Game& game, Objective objective, std::uint64_t seed,
                         Sizes sizes = Sizes::plain);

/// The same, with the sides swapped.
Game with_sides_swapped(const Game& game);

}  // namespace ssggen::test
