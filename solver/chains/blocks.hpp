// Solvers for one strongly connected block of a chain. Each turns right-hand sides into the
// solution, in place.
#pragma once

#include <memory>
#include <optional>

#include "solver/chains/elimination.hpp"

namespace ssggen {

/// What the blocks of one chain, and of the next ones like it, share.
struct ChainContext {
  static constexpr double finest = 1e-13;

  const Monitor& monitor;
  /// For iterative methods: the residual to reach, relative to the right-hand side.
  double tolerance = finest;
  /// Set once a Krylov method has been too slow.
  bool prefers_elimination = false;
  /// The transitions and matrix entries that have been read, in doubles.
  std::uint64_t work = 0;
};

/// A block is too large or too dense for its kind of number.
struct BlockTooHard {};

/// For Rational: elimination while it is cheap, then p-adic lifting.
template <class Number>
class BlockSolver {
 public:
  explicit BlockSolver(Equations<Number> equations) : equations_(std::move(equations)) {}
  void solve(std::vector<Number>& values, ChainContext& context) const;

 private:
  Equations<Number> equations_;
};

/// A Krylov method where it converges quickly, as on random games; else elimination, and a dense
/// or Krylov solver for its core. The result may be rough: callers check residuals.
template <>
class BlockSolver<double> {
 public:
  explicit BlockSolver(Equations<double> equations);
  BlockSolver(BlockSolver&&) noexcept;
  ~BlockSolver();

  void solve(std::vector<double>& values, ChainContext& context);

 private:
  class Krylov;
  class Dense;

  void solve_core(std::vector<double>& values, ChainContext& context);

  Equations<double> equations_;
  std::optional<Elimination<double>> elimination_;
  std::unique_ptr<Krylov> krylov_;
  std::unique_ptr<Dense> dense_;
};

template <>
void BlockSolver<Rational>::solve(std::vector<Rational>& values, ChainContext& context) const;

}  // namespace ssggen
