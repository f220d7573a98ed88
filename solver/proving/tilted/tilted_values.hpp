// The values of a tilted game to any number of digits, from a solver that has those of a double.
//
// Why it is right. Given rough values, the origin, add to each step reward the successors' expected
// origin, and take away the state's own. Along any play those terms cancel, so the new game has the
// same strategies, and its values are the errors of the origin. They are small, so doubles give 16
// more digits. Only the origin and these new step rewards are computed in long numbers.
#pragma once

#include <cmath>

#include "solver/proving/scc_bounds.hpp"
#include "solver/proving/tilted/quotient.hpp"
#include "solver/proving/tilted/tilted_solver.hpp"

namespace ssggen {

/// A size times 2^exponent.
struct Tilt {
  double size;
  int exponent = 0;
};

/// Which exits count, and the sign of the tilt.
enum class Side : std::int8_t { below = -1, above = 1 };

/// `Number` is Fixed or Rational.
template <class Number>
class TiltedValues {
 public:
  /// `exits` has the bounds of the game's exits, in their order. No step reward or exit is larger
  /// than 2^unit.
  TiltedValues(const Subgame& game, std::span<const ScaledBounds> exits, int unit, Choices choices,
               const StateGroups& mecs, TiltedSearch& search);
  /// Starts from the values of the game that `quotient` was made of.
  TiltedValues(const TiltedValues& original, const Quotient& quotient, const StateGroups& mecs,
               TiltedSearch& search);

  void warm_up();
  bool solve(Side side, Tilt tilt) { return solve(side, tilt, static_cast<double>(side)); }
  /// As accurately as with that tilt.
  bool solve_untilted(Tilt tilt) { return solve(Side::below, tilt, 0); }

  const Choices& choices() const { return tilted_.choices; }
  /// For all states, with that side's exits. Fixed ones are times 2^unit.
  std::vector<Number> numbers(Side side) const;
  int unit() const { return scale_; }

 private:
  static constexpr bool is_fixed = std::is_same_v<Number, Fixed>;

  bool solve(Side side, Tilt tilt, double direction);
  Number exit_number(State exit, Side side) const;
  Number number_of(double offset) const;
  double offset_of(const Number& number) const;
  void aim();
  void find_rewards();
  void fit_unit();
  void refine();

  const Subgame& game_;
  std::span<const ScaledBounds> exits_;
  const Monitor& monitor_;
  int least_unit_;
  /// The doubles are times 2^scale_, and so are Fixed numbers.
  int scale_;
  Side side_ = Side::below;
  Tilt tilt_{0};
  double direction_ = 0;
  bool is_solved_ = false;
  /// By state, what the doubles are offsets from; empty for 0.
  std::vector<Number> origin_;
  TiltedGame tilted_;
  TiltedSolver solver_;
};

}  // namespace ssggen
