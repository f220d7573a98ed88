#pragma once

#include "ssggen/solve.hpp"
#include "support/amount.hpp"

namespace ssggen {

/// Each state's value and its owner's optimal action. They are exact if that is demanded or cheap,
/// and else within `precision`.
class OptimalPlay {
 public:
  static constexpr double precision = 1e-9;

  /// Throws NotAchieved if the solver does not converge.
  OptimalPlay(const Game& game, bool must_be_exact, const Monitor& monitor);

  bool is_exact() const { return solution_.certificate.has_value(); }
  /// The value of reaching a target, also if the property is complemented.
  Amount value(State state) const;
  const std::vector<std::uint32_t>& actions() const { return solution_.actions; }

 private:
  bool is_complemented_;
  Solution solution_;
};

}  // namespace ssggen
