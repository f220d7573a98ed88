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
  /// What earlier blocks have shown: up to which size elimination beats iteration, and from which
  /// size on it is not worth a try.
  std::uint64_t largest_size_to_eliminate = 0;
  std::uint32_t least_size_that_fills_in = none;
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

class Multigrid;
class SparseFactors;

/// The result may be rough: callers check residuals.
template <>
class BlockSolver<double> {
 public:
  explicit BlockSolver(Equations<double> equations);
  BlockSolver(BlockSolver&&) noexcept;
  ~BlockSolver();

  void solve(std::vector<double>& values, ChainContext& context);

 private:
  /// Iteration goes on in runs of so many steps, until so many have failed to shrink the residual
  /// to this share.
  struct Patience {
    int steps;
    double shrinkage;
    int setbacks;
    /// If not, a result that falls short is dropped.
    bool takes_any = false;
  };

  bool iterate(std::vector<double>& values, ChainContext& context, Patience patience);
  void factorise_if_affordable(ChainContext& context, std::uint64_t wasted);

  /// Divided by the diagonals. Multigrid refers to them, so they must not move.
  std::unique_ptr<Equations<double>> equations_;
  std::vector<double> diagonals_;
  std::unique_ptr<Multigrid> multigrid_;
  std::unique_ptr<SparseFactors> factors_;
};

template <>
void BlockSolver<Rational>::solve(std::vector<Rational>& values, ChainContext& context) const;

}  // namespace ssggen
