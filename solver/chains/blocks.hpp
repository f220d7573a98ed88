// Solvers for one strongly connected block of a chain. Each turns right-hand sides into the
// solution, in place.
#pragma once

#include <memory>
#include <optional>

#include "solver/chains/elimination.hpp"

namespace ssggen {

/// What the blocks of one chain, and of the next ones like it, share.
struct ChainContext {
  const Monitor& monitor;
  /// For iterative methods: the residual to reach, relative to the right-hand side.
  double tolerance = 1e-13;
  /// Set once a Krylov method has been too slow.
  bool prefers_elimination = false;
};

/// A block is too large or too dense for its kind of number.
struct BlockTooHard {};

template <class Number>
class Block;

/// A Krylov method where it converges quickly, as on random games; else elimination, and a dense
/// or Krylov solver for its core. The result may be rough: callers check residuals.
template <>
class Block<double> {
 public:
  explicit Block(Equations<double> equations);
  Block(Block&&) noexcept;
  ~Block();

  void solve(std::vector<double>& values, ChainContext& context);

 private:
  class Krylov;
  class Dense;

  void solve_core(std::vector<double>& values, const ChainContext& context);

  Equations<double> equations_;
  std::optional<Elimination<double>> elimination_;
  std::unique_ptr<Krylov> krylov_;
  std::unique_ptr<Dense> dense_;
};

/// Elimination while it is cheap, then p-adic lifting.
template <>
class Block<Rational> {
 public:
  explicit Block(Equations<Rational> equations) : equations_(std::move(equations)) {}
  void solve(std::vector<Rational>& values, ChainContext& context) const;

 private:
  Equations<Rational> equations_;
};

/// A floating-point number of 256 bits whose exponent does not run out.
struct WideFloat : mpf_class {
  static constexpr mp_bitcnt_t bits = 256;

  WideFloat() : mpf_class(0, bits) {}
  template <class Value>
  WideFloat(const Value& value) : mpf_class(value, bits) {}  // NOLINT(google-explicit-constructor)
};

/// Elimination alone.
template <>
class Block<WideFloat> {
 public:
  explicit Block(Equations<WideFloat> equations) : equations_(std::move(equations)) {}
  void solve(std::vector<WideFloat>& values, ChainContext& context) const;

 private:
  Equations<WideFloat> equations_;
};

}  // namespace ssggen
