#pragma once

#include "solver/proving/scc_bounds.hpp"

namespace ssggen {

/// Bounds for an SCC in which Maximizer can get everywhere at no cost. False if it is no such SCC.
bool tighten_whole_mec(const Subgame& game, SccBounds& bounds);

}  // namespace ssggen
