#pragma once

#include "solver/proving/scc_bounds.hpp"

namespace ssggen {

/// For values that are too far apart in size for one unit. None may exceed 2^unit. Sets the exact
/// bounds and the choices, and is false unless they pass the check.
bool tighten_in_steps(const SccRequest& request, int unit, SccBounds& bounds);

}  // namespace ssggen
