// A smaller chain with the same slow modes, for multigrid. States are paired along their likeliest
// moves, twice over, so a weak coupling is left until all around it has been merged. A merged
// state moves as its members do, weighted by how often the play is in each.
#pragma once

#include "solver/chains/equations.hpp"

namespace ssggen {

struct Aggregation {
  /// Each row of `fine` has the diagonal 1, and so has each of `coarse`. `visits` is a rough count
  /// for each row, which it improves.
  Aggregation(const Equations<double>& fine, std::vector<double>& visits);

  Equations<double> coarse;
  std::vector<double> coarse_visits;
  /// For each fine row: its coarse one, or `none` if it leaks so much that it needs none; and the
  /// factor by which it counts in that row.
  std::vector<std::uint32_t> coarse_row;
  std::vector<double> shares;
};

}  // namespace ssggen
