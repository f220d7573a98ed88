#include "solver/numbers/fixed.hpp"

namespace ssggen {
namespace {

constexpr int decimals = 36;

void copy_into(mpz_class& integer, Fixed number) {
  const auto size = static_cast<Fraction>(magnitude(number));
  mpz_import(integer.get_mpz_t(), 1, -1, sizeof size, 0, 0, &size);
  if (number < 0) integer = -integer;
}

}  // namespace

mpz_class integer_of(Fixed number) {
  mpz_class integer;
  copy_into(integer, number);
  return integer;
}

Fixed fixed_of(const mpz_class& integer) {
  const auto size = static_cast<Fixed>(Fraction{mpz_getlimbn(integer.get_mpz_t(), 1)} << 64 |
                                       mpz_getlimbn(integer.get_mpz_t(), 0));
  return integer < 0 ? -size : size;
}

Rational rational_of(Fixed number) {
  // The denominator has no other factors than 2 and 5, so this saves the gcd.
  Fixed denominator = fixed_one;
  for (int twos = 0; twos < decimals && number % 2 == 0; ++twos) {
    number /= 2;
    denominator /= 2;
  }
  for (int fives = 0; fives < decimals && number % 5 == 0; ++fives) {
    number /= 5;
    denominator /= 5;
  }
  Rational result;
  copy_into(result.get_num(), number);
  copy_into(result.get_den(), denominator);
  return result;
}

Fixed fixed_below(const Rational& number) {
  static const mpz_class scale = integer_of(fixed_one);
  return fixed_of(number.get_num() * scale / number.get_den());
}

Fixed fixed_above(const Rational& number) { return fixed_one - fixed_below(1 - number); }

}  // namespace ssggen
