#pragma once

#include "solver/proving/tilted_game.hpp"

namespace ssggen {

/// Improves the first guess by plain iterations in doubles, which cost a hundredth of a round each.
/// They save time in a large SCC that mixes well; false, and no change, in any other.
bool warm_up_in_doubles(TiltedGame& tilted, const Monitor& monitor);

}  // namespace ssggen
