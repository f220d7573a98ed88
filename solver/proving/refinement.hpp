#pragma once

#include "solver/proving/bracket.hpp"

namespace ssggen {

/// For rewards whose values are too far apart in size for one unit. None may exceed 2^unit. Sets
/// the bracket's exact bounds and choices, and is false unless they pass the check.
bool tighten_in_steps(const BracketRequest& request, int unit, int steps, Bracket& bracket);

}  // namespace ssggen
