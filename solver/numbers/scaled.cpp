#include "solver/numbers/scaled.hpp"

#include <bit>
#include <cmath>

namespace ssggen {

int exponent_above(const Rational& number) {
  if (number == 0) return exponent_of_zero;
  return static_cast<int>(mpz_sizeinbase(number.get_num_mpz_t(), 2)) -
         static_cast<int>(mpz_sizeinbase(number.get_den_mpz_t(), 2)) + 1;
}

ScaledBounds ScaledBounds::around(const Rational& lower, const Rational& upper) {
  const int exponent = std::max(exponent_above(lower), exponent_above(upper));
  return {fixed_in(lower, exponent), -fixed_in(-upper, exponent), exponent};
}

ScaledBounds ScaledBounds::normalised() const {
  constexpr int bits_below_one = 119;
  const auto size = static_cast<Fraction>(std::max(magnitude(lower), magnitude(upper)));
  if (size == 0) return {};
  const auto high = static_cast<std::uint64_t>(size >> 64);
  const int bits = high != 0 ? 128 - std::countl_zero(high)
                             : 64 - std::countl_zero(static_cast<std::uint64_t>(size));
  const int places = std::max(bits_below_one - bits, 0);
  return {lower << places, upper << places, exponent - places};
}

double relative_gap(const ScaledBounds& bounds) {
  const auto [lower, upper, exponent] = bounds;
  if (lower == upper) return 0;
  double size =
      lower <= 0 && upper >= 0 ? 0 : units_of(std::min(magnitude(lower), magnitude(upper)));
  // With a larger exponent, the term would change no digit.
  if (exponent < negligible_exponent + 200)
    size += std::ldexp(units_of(fixed_one), negligible_exponent - exponent);
  return size > 0 ? units_of(upper - lower) / size : HUGE_VAL;
}

Rational times_power_of_two(Rational number, int exponent) {
  if (number == 0) return number;
  exponent < 0 ? number >>= -exponent : number <<= exponent;
  return number;
}

Rational rational_of(Fixed number, int exponent) {
  return times_power_of_two(rational_of(number), exponent);
}

Fixed fixed_in(const Rational& number, int unit) {
  static const mpz_class scale = integer_of(fixed_one);
  static const mpz_class limit = 2 * scale;
  if (number == 0) return 0;
  mpz_class units = number.get_num() * scale;
  if (unit < 0) units <<= -unit;
  mpz_fdiv_q(units.get_mpz_t(), units.get_mpz_t(), number.get_den_mpz_t());
  if (unit > 0) units >>= unit;
  return mpz_cmpabs(units.get_mpz_t(), limit.get_mpz_t()) > 0 ? 2 * fixed_one * sgn(units)
                                                              : fixed_of(units);
}

}  // namespace ssggen
