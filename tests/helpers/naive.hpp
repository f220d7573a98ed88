// The textbook's slow and obvious algorithms, as a second opinion.
#pragma once

#include <set>
#include <vector>

#include "ssggen/game.hpp"

namespace ssggen::test {

using StateSet = std::set<State>;
using Partition = std::set<StateSet>;

StateSet all_states(const Game& game);
/// Stops at targets.
StateSet reachable_states(const Game& game);

Partition naive_sccs(const Game& game);
Partition naive_mecs(const Game& game, const StateSet& within);
StateSet naive_positive_states(const Game& game);
StateSet naive_almost_sure_states(const Game& game);

/// All values, exactly, by trying every pair of strategies.
std::vector<Rational> brute_force_values(const Game& game);

/// Steps to the player's next strategy; false when it is back at the first.
bool next_strategy(const Game& game, Player player, std::vector<Action>& choices);

}  // namespace ssggen::test
