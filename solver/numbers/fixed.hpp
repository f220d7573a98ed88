// Fixed-point numbers with 36 decimals. Sums are exact and products round towards zero, so bounds
// are easy to keep sound, the same on every machine, and short to write in a certificate.
#pragma once

#include <algorithm>
#include <cstdint>

#include "ssggen/game.hpp"

namespace ssggen {

__extension__ using Fixed = __int128;
/// A probability in units of 2^-126, rounded down.
__extension__ using Fraction = unsigned __int128;

constexpr Fixed fixed_one = Fixed{1'000'000'000'000'000'000} * 1'000'000'000'000'000'000;
constexpr int fraction_bits = 126;

constexpr Fixed magnitude(Fixed number) { return number < 0 ? -number : number; }

/// Less than 2 units short of the true product's size, for numbers of size up to 64.
inline Fixed scaled(Fixed number, Fraction fraction) {
  const auto low = [](Fraction wide) { return Fraction{static_cast<std::uint64_t>(wide)}; };
  const Fixed sign = number >> 127;
  const auto size = static_cast<Fraction>((number ^ sign) - sign) << (128 - fraction_bits);
  const Fraction middle = (size >> 64) * low(fraction) + (low(size) * low(fraction) >> 64);
  const Fraction other = low(size) * (fraction >> 64) + low(middle);
  const auto product =
      static_cast<Fixed>((size >> 64) * (fraction >> 64) + (middle >> 64) + (other >> 64));
  return (product ^ sign) - sign;
}

/// In units of the last place. Near, not rounded in any direction.
inline double units_of(Fixed number) {
  const Fixed size = magnitude(number);
  const double units = static_cast<double>(static_cast<std::int64_t>(size >> 63)) * 0x1p63 +
                       static_cast<double>(static_cast<std::int64_t>(size) & INT64_MAX);
  return number < 0 ? -units : units;
}

inline double double_of(Fixed number) { return units_of(number) / 1e36; }

inline Fixed fixed_near(double number) { return static_cast<Fixed>(number * 1e36); }

/// A Fixed as the whole number of its units, and back.
mpz_class integer_of(Fixed number);
Fixed fixed_of(const mpz_class& integer);

Rational rational_of(Fixed number);
/// For numbers from 0 to 1.
Fixed fixed_below(const Rational& number);
Fixed fixed_above(const Rational& number);

}  // namespace ssggen
