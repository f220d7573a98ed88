// A subgame in which every step costs, or earns, a tiny amount. Its values are strict bounds on the
// true ones: with a cost, a Bellman step raises them, and with a bonus, it lowers them, by more
// than rounding can hide. They are off by that amount times the expected number of steps.
#pragma once

#include "solver/chains/blocks.hpp"
#include "solver/subgame.hpp"
#include "support/record.hpp"

namespace ssggen {

struct TiltedGame {
  const Subgame& game;
  /// What a step adds: negative for lower bounds. A bonus needs a game whose end components all
  /// cost.
  Fixed tilt;
  /// For all states. The inner ones, and the choices, are a first guess.
  std::vector<Fixed> values;
  /// Against a cost, Maximizer may give up, for the value -1: that is the choice `none`.
  Choices choices;
  /// Empty, or each state's MEC in the untilted game, or `none`. It only speeds up the chains.
  std::vector<std::uint32_t> clusters;
  /// For rewards: what each action adds besides the tilt. They and the values are times 2^unit.
  std::vector<Fixed> rewards;
  int unit = 0;
};

/// The least tilt that rounding cannot hide.
Fixed smallest_tilt(const Subgame& game);

/// Plain iteration, which makes the first guess better.
void warm_up(TiltedGame& tilted, const Monitor& monitor);

/// Strategy iteration, with chains solved in doubles and refined in 36 decimals. On success, each
/// state's choice is within a quarter of the tilt of its value, and no action beats it by half.
/// False if the doubles cannot get there.
bool solve_tilted(TiltedGame& tilted, ChainContext& context, std::uint64_t& rounds);

}  // namespace ssggen
