#pragma once

#include "solver/proving/scc_bounds.hpp"

namespace ssggen {

/// For an SCC without choices that the play all but never leaves. The bounds are sound, but too
/// coarse for a certificate. False if 256 bits do not get them close enough.
bool tighten_slow_chain(const SccRequest& request, SccBounds& bounds);

}  // namespace ssggen
