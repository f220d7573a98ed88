// With `block-size`, a game is a chain of blocks. Each is drawn on its own, like a game of its
// size, and gets one more action, which leads to the first state of the next. So they need not be
// in memory together.
#pragma once

#include <functional>

#include "generator/parameters.hpp"

namespace ssggen {

struct BlockLink {
  /// False for the first block, and for a game without blocks.
  bool is_entered = false;
  /// Empty for the last.
  std::optional<std::uint64_t> next_seed;
};

struct GameBlock {
  /// Its own states, and then one that stands for the first of the next block.
  GeneratedGame made;
  State size;
  /// The number of its first state in the whole game.
  State offset;
};

/// 1 for a game without blocks.
std::uint32_t block_count(const Recipe& recipe);
/// The blocks differ by at most one state, and the first is among the largest.
Recipe recipe_of_block(const Recipe& recipe, std::uint32_t index);

/// Like Recipe::check, for a game that for_each_block makes.
double check_in_blocks(const Recipe& recipe);

/// Passes the blocks to `use` in order, while the next ones are drawn on the other threads.
void for_each_block(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor,
                    const std::function<void(const GameBlock&)>& use);

GeneratedGame join_blocks(const Recipe& recipe, std::uint64_t seed, const Monitor& monitor);

}  // namespace ssggen
