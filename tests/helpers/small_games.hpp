// Seeded games for property tests. They owe nothing to the generator.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <random>

#include "ssggen/game.hpp"

namespace ssggen::test {

class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}

  std::uint32_t between(std::uint32_t low, std::uint32_t high) {
    return low + static_cast<std::uint32_t>(engine_() % (high - low + 1));
  }
  template <class Item>
  Item pick(std::initializer_list<Item> items) {
    return items.begin()[engine_() % items.size()];
  }

 private:
  std::mt19937_64 engine_;
};

/// Extreme odds go down to 1e-45, and vanishing ones from 1e-9 to 1e-300.
enum class Odds { plain, extreme, vanishing };

/// Up to `most_states` states, a sink and a target; rich in end components and ties.
Game small_game(std::uint64_t seed, std::uint32_t most_states = 6, Odds odds = Odds::plain);

/// The same arena and sides, asked for the chance of avoiding the targets.
Game avoiding(const Game& game);

/// What is left if the player keeps to these actions, which count from 0 in each state.
Game with_strategy(const Game& game, Player player, const std::vector<std::uint32_t>& actions);

/// A long game whose moves are short, so that it falls apart piece by piece.
Game banded_game(std::uint64_t seed, std::uint32_t states);

}  // namespace ssggen::test
