// The numbers of the PRISM language without doubles: fractions, the infinities and NaN.
#pragma once

#include <compare>

#include "support/numbers.hpp"

namespace ssggen::symbolic {

struct ExactNumber {
  /// Significant digits of a number that cannot be kept exactly.
  static constexpr int digits = 60;

  Rational number;
  /// An infinity or NaN, which then stands in the number's place; else 0.
  double special = 0;
  /// True if it, or anything that went into it, was irrational or too long.
  bool is_rounded = false;

  bool is_finite() const { return special == 0; }
};

/// A result is beyond about 10^70000, or that near to 0.
struct NumberOutOfReach {};

ExactNumber operator-(const ExactNumber& operand);
ExactNumber operator+(const ExactNumber& left, const ExactNumber& right);
ExactNumber operator*(const ExactNumber& left, const ExactNumber& right);
ExactNumber operator/(const ExactNumber& left, const ExactNumber& right);
ExactNumber power(const ExactNumber& base, const ExactNumber& exponent);
ExactNumber logarithm(const ExactNumber& number, const ExactNumber& base);

std::partial_ordering order_of(const ExactNumber& left, const ExactNumber& right);
/// True if they are so near that their rounding may have decided their order.
bool is_order_in_doubt(const ExactNumber& left, const ExactNumber& right);

}  // namespace ssggen::symbolic
