// Bounds of any size with 36 digits each: Fixed numbers times a power of two. Expected rewards need
// them, and so does a relative error of a tiny probability.
#pragma once

#include <algorithm>

#include "solver/numbers/fixed.hpp"

namespace ssggen {

/// Below that of any other number.
constexpr int exponent_of_zero = -1'000'000'000;

/// A number below this power of two is 0 as a double, so none of its digits is needed.
constexpr int negligible_exponent = -1100;

/// An exponent e with |number| < 2^e, at most 1 too large.
int exponent_above(const Rational& number);

/// `number` over 2^places, rounded down or up. `places` is not negative.
inline Fixed shifted_down(Fixed number, int places) { return number >> std::min(places, 127); }
inline Fixed shifted_up(Fixed number, int places) { return -shifted_down(-number, places); }

/// Two bounds of at most 1 in size, times 2^exponent.
struct ScaledBounds {
  /// With all the digits that a Fixed has room for.
  static ScaledBounds around(const Rational& lower, const Rational& upper);

  /// The same numbers with the least exponent.
  ScaledBounds normalised() const;

  /// Rounded outwards. The unit is at least the exponent.
  Fixed lower_in(int unit) const { return shifted_down(lower, unit - exponent); }
  Fixed upper_in(int unit) const { return shifted_up(upper, unit - exponent); }

  Fixed lower = 0;
  Fixed upper = 0;
  int exponent = exponent_of_zero;
};

/// The gap as a share of the bound that is nearer to 0, to whose size 2^negligible_exponent is
/// added.
double relative_gap(const ScaledBounds& bounds);

Rational times_power_of_two(Rational number, int exponent);
Rational rational_of(Fixed number, int exponent);

/// `number` over 2^unit, rounded down, and cut off at a size of 2.
Fixed fixed_in(const Rational& number, int unit);

}  // namespace ssggen
