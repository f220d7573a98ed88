#include "solver/chains/blocks.hpp"
#include "solver/chains/lifting.hpp"

namespace ssggen {

template <>
void BlockSolver<Rational>::solve(std::vector<Rational>& values, ChainContext& context) const {
  // Fill-in makes the fractions long, so lifting takes over early.
  const Elimination<Rational> elimination(equations_, {36, ~std::uint64_t{0}}, context.monitor);
  elimination.solve(values, context.monitor, [&](std::vector<Rational>& of_core) {
    solve_by_lifting(elimination.core(), of_core, context.monitor);
  });
}

}  // namespace ssggen
