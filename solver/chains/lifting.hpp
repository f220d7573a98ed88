#pragma once

#include "solver/chains/equations.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

/// Turns right-hand sides into the exact solution. Throws BlockTooHard beyond a few thousand rows.
void solve_by_lifting(const Equations<Rational>& equations, std::vector<Rational>& values,
                      const Monitor& monitor);

}  // namespace ssggen
