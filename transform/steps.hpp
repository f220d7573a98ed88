// The steps of `ssggen transform`. docs/transforming.md says what each promises of the value.
#pragma once

#include <functional>

#include "core/graph.hpp"
#include "ssggen/monitor.hpp"
#include "support/amount.hpp"

namespace ssggen {

Game permuted(const Game& game, std::uint64_t seed);

/// The states keep their numbers, and the new ones follow. Throws UsageError if they are too many.
Game in_condon_form(const Game& game, std::uint64_t most_states, const Monitor& monitor);

/// Each step ends in a new sink with this probability.
Game stopped_with(const Game& game, const Rational& probability);
/// For reachability: no state's value falls by more than this.
double most_loss_by_stopping(const Game& game, const Rational& probability);

/// The game with a variable that counts steps, and ends each play after so many, or at its own step
/// bound if that comes first. Throws UsageError if the states are too many.
Game unrolled(const Game& game, std::uint32_t steps, std::uint64_t most_states,
              const Monitor& monitor);

/// The states of `front` come first, and its targets lead to the initial state of `game`. Throws
/// UsageError if the value would not be the product.
Game placed_behind(const Game& game, const Game& front);

/// The player keeps only these actions, each counted from 0 among its state's.
Game with_strategy(const Game& game, Player player, const std::vector<std::uint32_t>& actions);

/// The states within `radius` steps of `centre`, which becomes the initial one. Each state that is
/// one step further keeps its value, but leads only to a new sink or target.
Game cut_around(const Game& game, State centre, std::uint64_t radius,
                const std::function<Amount(State)>& value_of);

}  // namespace ssggen
