// The fractions that long decimals stand for.
#pragma once

#include "support/numbers.hpp"

namespace ssggen {

/// The simple fraction that a decimal of 14 to 18 digits was rounded from, else the number itself.
Rational unrounded(const Rational& number);

/// The simplest fraction within this share of the positive number, if its two parts' product is at
/// most `most_complex`; else the number itself.
Rational simple_fraction_near(const Rational& number, const Rational& share,
                              const mpz_class& most_complex);

}  // namespace ssggen
