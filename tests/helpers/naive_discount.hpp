// Discounted rewards by brute force, and small games that have them.
#pragma once

#include "tests/helpers/small_games.hpp"

namespace ssggen::test {

/// All values, exactly, by trying every pair of strategies.
std::vector<Rational> brute_force_discounted(const Game& game);

/// With rewards of one sign or of both, on states and actions, and a discount from 1e-3 to 1 -
/// 1e-9. Some are MDPs, and some chains.
Game small_discounted_game(std::uint64_t seed);

}  // namespace ssggen::test
