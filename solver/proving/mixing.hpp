#pragma once

#include "solver/subgame.hpp"

namespace ssggen {

/// False if the states within some steps of one state grow in number as in a grid, by a smaller
/// share with each step. Plays then take long to spread, unless exits all over the game end them
/// first.
bool may_mix_well(const Subgame& game);

}  // namespace ssggen
