// Solves a packed chain by its iterations.
//
// Where plays mix well, one mode of the error is slow: all states are off alike, and that fades
// only as plays end. Taking it out before each iteration leaves modes that about halve. If others
// are slow too, van der Vorst's BiCGSTAB goes on. Eigen's BiCGSTAB is not used: it has one thread,
// and keeps the matrix apart from the preconditioner, which doubles the work.
#pragma once

#include "solver/chains/packed_chain.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

class PackedSolver {
 public:
  using Vector = PackedChain::Vector;

  explicit PackedSolver(const PackedChain& chain);

  /// Turns `b`, whose largest entry is about 1, into the solution of x = b + P x, up to residuals
  /// of about `tolerance`. False if they shrink too slowly.
  bool solve(Vector& b, double tolerance, const Monitor& monitor);

 private:
  struct Measures;

  void follow_slow_mode();
  bool iterate_plainly(Vector& solution, double tolerance, const Monitor& monitor);
  bool iterate_bicgstab(Vector& solution, double tolerance, const Monitor& monitor);
  /// `image` becomes `vector` less its iteration. Gives its products with itself and with `other`.
  Measures apply(const Vector& vector, Vector& image, const Vector& other);

  const PackedChain& chain_;
  Vector residual_;
  Vector iterated_;
  /// Near the slowest mode, by power iteration; the same less its iteration; and the sum of that.
  Vector slow_;
  Vector slow_image_;
  double slow_leak_ = 0;
  // Empty until BiCGSTAB is needed.
  Vector shadow_;
  Vector direction_;
  Vector direction_image_;
  Vector residual_image_;
};

}  // namespace ssggen
