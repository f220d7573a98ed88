#pragma once

#include "solver/proving/scc_bounds.hpp"

namespace ssggen {

/// For rewards whose values are too far apart in size for one unit. None may exceed 2^unit. Sets
/// the bracket's exact bounds and choices, and is false unless they pass the check.
bool tighten_in_steps(const SccRequest& request, int unit, int steps, SccBounds& bounds);

}  // namespace ssggen
