#pragma once

#include "solver/subgame.hpp"

namespace ssggen {

/// The SCCs of the unknown states that `starts` lead to, or of all; each comes after those that it
/// leads to. A huge one may have its states in ascending order, and not in that of SccFinder.
StateGroups unknown_sccs(const Problem& problem, const std::vector<State>& starts, bool needs_all,
                         const Monitor& monitor);

}  // namespace ssggen
