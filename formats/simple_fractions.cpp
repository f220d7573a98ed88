#include "formats/simple_fractions.hpp"

namespace ssggen {
namespace {

std::size_t significant_digits(const Rational& number) {
  const std::string text = finite_decimal(number).value_or("");
  const std::string_view digits = std::string_view(text).substr(0, text.find('e'));
  const std::size_t first = digits.find_first_not_of("0.");
  return first == std::string::npos ? 0 : digits.size() - first;
}

}  // namespace

Rational unrounded(const Rational& number) {
  const std::size_t digits = sgn(number) > 0 && number < 1 ? significant_digits(number) : 0;
  if (digits < 14 || digits > 18) return number;
  // A shorter decimal is more likely to be exact, so only a simpler fraction may replace it.
  const std::uint64_t most_complex = digits >= 16 ? 1'000'000'000'000 : 100'000'000;
  return simple_fraction_near(number, ratio(6, 10'000'000'000'000'000), most_complex);
}

Rational simple_fraction_near(const Rational& number, const Rational& share,
                              const mpz_class& most_complex) {
  const Rational tolerance = number * share;
  // The convergents of the continued fraction are the best fractions of their size.
  mpz_class top = number.get_num();
  mpz_class bottom = number.get_den();
  std::pair<mpz_class, mpz_class> older(0, 1);
  std::pair<mpz_class, mpz_class> newer(1, 0);
  for (;;) {
    const mpz_class term = top / bottom;
    top -= term * bottom;
    std::swap(top, bottom);
    older.first += term * newer.first;
    older.second += term * newer.second;
    std::swap(older, newer);
    if (newer.first * newer.second > most_complex) return number;
    Rational candidate(newer.first, newer.second);
    if (abs(candidate - number) <= tolerance) return candidate;
  }
}

}  // namespace ssggen
