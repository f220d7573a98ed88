#include "formats/expressions/exact_number.hpp"

#include <mpfr.h>

#include <array>
#include <cmath>

#include "formats/expressions/code.hpp"
#include "support/numbers.hpp"
#include "support/parallel.hpp"

namespace ssggen::symbolic {
namespace {

/// MPFR keeps constants for each thread, and does not free them when the thread ends.
void free_mpfr_cache() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }

// Constants that square each other would otherwise fill the memory.
constexpr std::size_t most_exact_bits = 1 << 18;
constexpr long largest_exponent = 70'000;
/// The last digits of a rounded number are not trusted.
constexpr int trusted_digits = ExactNumber::digits - 10;

class LongFloat {
 public:
  explicit LongFloat(const Rational& number) {
    at_thread_exit<free_mpfr_cache>();
    mpfr_init2(value_, 512);
    mpfr_set_q(value_, number.get_mpq_t(), MPFR_RNDN);
  }
  LongFloat(const LongFloat&) = delete;
  LongFloat& operator=(const LongFloat&) = delete;
  ~LongFloat() { mpfr_clear(value_); }

  mpfr_ptr get() { return value_; }

  /// It must not be 0.
  ExactNumber rounded() {
    if (mpfr_regular_p(get()) == 0) throw NumberOutOfReach();
    std::array<char, ExactNumber::digits + 2> text{};
    mpfr_exp_t exponent = 0;
    mpfr_get_str(text.data(), &exponent, 10, ExactNumber::digits, get(), MPFR_RNDN);
    if (std::abs(exponent) > largest_exponent) throw NumberOutOfReach();
    const Rational mantissa =
        Rational(mpz_class(text.data(), 10)) / power_of_ten(ExactNumber::digits);
    const Rational scale = power_of_ten(std::abs(exponent));
    return {exponent < 0 ? Rational(mantissa / scale) : Rational(mantissa * scale), 0, true};
  }

 private:
  mpfr_t value_;
};

ExactNumber result_of(Rational number, const ExactNumber& left, const ExactNumber& right) {
  if (bits_of(number) > most_exact_bits) return LongFloat(number).rounded();
  return {std::move(number), 0, left.is_rounded || right.is_rounded};
}

/// For a result that no rounding touches: 0, 1, an infinity or NaN.
ExactNumber from_double(double result) {
  return std::isfinite(result) ? ExactNumber{result} : ExactNumber{0, result};
}

/// A double with the same sign, and on the same side of 1 and -1.
double stand_in(const ExactNumber& operand) {
  if (!operand.is_finite()) return operand.special;
  const int size = cmp(abs(operand.number), 1);
  return sgn(operand.number) * (size < 0 ? 0.5 : size == 0 ? 1 : 2);
}

/// Nothing if it is irrational or too long. The base is not 0.
std::optional<Rational> rational_power(Rational base, const Rational& exponent) {
  if (exponent < 0) base = 1 / base;
  if (!exponent.get_den().fits_uint_p()) return std::nullopt;
  for (mpz_ptr part : {base.get_num_mpz_t(), base.get_den_mpz_t()}) {
    if (mpz_root(part, part, exponent.get_den().get_ui()) == 0) return std::nullopt;
  }
  const mpz_class times = abs(exponent.get_num());
  if (abs(base) == 1) return times % 2 == 0 ? 1 : base;
  if (times * bits_of(base) > most_exact_bits) return std::nullopt;
  for (mpz_ptr part : {base.get_num_mpz_t(), base.get_den_mpz_t()})
    mpz_pow_ui(part, part, times.get_ui());
  return base;
}

bool are_near(const Rational& left, const Rational& right) {
  return abs(left - right) * power_of_ten(trusted_digits) <= abs(left);
}

}  // namespace

ExactNumber operator-(const ExactNumber& operand) {
  return {-operand.number, -operand.special, operand.is_rounded};
}

ExactNumber operator+(const ExactNumber& left, const ExactNumber& right) {
  if (!left.is_finite() || !right.is_finite()) return from_double(left.special + right.special);
  // What is left where rounded numbers cancel is noise.
  if ((left.is_rounded || right.is_rounded) && is_order_in_doubt(left, -right)) return {0, 0, true};
  return result_of(left.number + right.number, left, right);
}

ExactNumber operator*(const ExactNumber& left, const ExactNumber& right) {
  if (!left.is_finite() || !right.is_finite()) return from_double(stand_in(left) * stand_in(right));
  return result_of(left.number * right.number, left, right);
}

ExactNumber operator/(const ExactNumber& left, const ExactNumber& right) {
  if (!left.is_finite() || !right.is_finite() || right.number == 0)
    return from_double(stand_in(left) / stand_in(right));
  return result_of(left.number / right.number, left, right);
}

ExactNumber power(const ExactNumber& base, const ExactNumber& exponent) {
  if (!base.is_finite() || !exponent.is_finite() || base.number == 0) {
    const bool is_odd = exponent.number.get_den() == 1 && exponent.number.get_num() % 2 != 0;
    const double sign =
        exponent.is_finite() ? sgn(exponent.number) * (is_odd ? 1 : 2) : exponent.special;
    return from_double(real_power(stand_in(base), sign));
  }
  if (base.number < 0 && exponent.number.get_den() != 1) return from_double(std::nan(""));
  if (base.number == 1) return base;
  if (auto exact = rational_power(base.number, exponent.number))
    return result_of(std::move(*exact), base, exponent);
  LongFloat result(base.number);
  mpfr_pow(result.get(), result.get(), LongFloat(exponent.number).get(), MPFR_RNDN);
  return result.rounded();
}

ExactNumber logarithm(const ExactNumber& number, const ExactNumber& base) {
  const double rough = real_logarithm(stand_in(number), stand_in(base));
  if (!std::isfinite(rough) || rough == 0) return from_double(rough);
  LongFloat above(number.number - 1);
  LongFloat below(base.number - 1);
  // Near 1, the distance from it has the digits; near 0, the number itself.
  for (const auto& [part, whole] : {std::pair(&above, &number.number), {&below, &base.number}}) {
    *whole > Rational(1, 2) ? mpfr_log1p(part->get(), part->get(), MPFR_RNDN)
                            : mpfr_log(part->get(), LongFloat(*whole).get(), MPFR_RNDN);
  }
  mpfr_div(above.get(), above.get(), below.get(), MPFR_RNDN);
  ExactNumber result = above.rounded();
  // A logarithm that is rational has a small denominator, as that of 8 to the base 4.
  for (int denominator = 1; denominator <= 64; ++denominator) {
    const Rational candidate =
        Rational(mpz_class(result.number * denominator + Rational(sgn(result.number), 2))) /
        denominator;
    if (are_near(result.number, candidate) &&
        rational_power(base.number, candidate) == number.number)
      return result_of(candidate, number, base);
  }
  return result;
}

std::partial_ordering order_of(const ExactNumber& left, const ExactNumber& right) {
  if (!left.is_finite() || !right.is_finite()) return left.special <=> right.special;
  return cmp(left.number, right.number) <=> 0;
}

bool is_order_in_doubt(const ExactNumber& left, const ExactNumber& right) {
  return (left.is_rounded || right.is_rounded) && left.is_finite() && right.is_finite() &&
         are_near(left.number, right.number);
}

}  // namespace ssggen::symbolic
