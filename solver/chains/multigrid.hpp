// An iterative solver for a block in doubles: Notay's aggregation multigrid, with the states of an
// aggregate weighted by their visits, which a chain with a drift needs.
//
// Gauss-Seidel removes the part of the error that differs between neighbours. The rest is nearly
// constant on each aggregate, and so is the solution of a smaller chain, which is solved likewise.
// Each level combines its corrections as conjugate gradients would, with the visits as weights.
// Making the residual least instead stagnates, since a good correction has a large residual at the
// borders of the aggregates; that serves only for plain Gauss-Seidel. Nothing here has to be
// trusted: callers measure residuals of their own.
#pragma once

#include <deque>
#include <optional>

#include "solver/chains/aggregation.hpp"
#include "solver/chains/sparse_factors.hpp"

namespace ssggen {

class Multigrid {
 public:
  using Vector = std::vector<double>;

  /// Each row has the diagonal 1. At first there is only this level.
  explicit Multigrid(const Equations<double>& equations) { levels_.push_back({&equations}); }

  bool has_coarse_levels() const { return is_coarsened_; }
  /// True if merging states has saved few terms, as in a random graph. Elimination then fills in.
  bool is_well_connected() const {
    return levels_.size() > 1 &&
           2 * levels_[1].equations->entries() > levels_[0].equations->entries();
  }
  void add_coarse_levels(const Monitor& monitor);

  /// Adds up to `steps` corrections to `solution`, and takes their effect off `residual`. It stops
  /// once that is no longer than `goal`, and returns its length.
  double reduce(Vector& solution, Vector& residual, int steps, double goal,
                const Monitor& monitor) {
    return reduce(0, solution, residual, steps, goal, monitor);
  }

  /// The entries that have been read since the last call.
  std::uint64_t take_work() { return std::exchange(work_, 0); }

 private:
  struct Direction {
    Vector correction;
    /// What the correction takes off the residual.
    Vector effect;
    /// What the residual is made orthogonal to, and its product with the effect.
    Vector test;
    double product = 0;
  };
  struct Level {
    const Equations<double>* equations;
    /// Leads to the next level.
    std::optional<Aggregation> aggregation;
    /// How many steps it gets each time that the level above needs it.
    int steps = 1;
    Vector visits;
    std::vector<Direction> directions;
    Vector solution;
    Vector residual;
  };

  double reduce(std::size_t depth, Vector& solution, Vector& residual, int steps, double goal,
                const Monitor& monitor);
  void cycle(std::size_t depth, const Vector& residual, Vector& correction, const Monitor& monitor);

  std::deque<Level> levels_;
  /// Of the last level.
  std::optional<SparseFactors> factors_;
  bool is_coarsened_ = false;
  std::uint64_t work_ = 0;
};

}  // namespace ssggen
