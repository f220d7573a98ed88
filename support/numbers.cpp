#include "support/numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <limits>

#include "support/hash.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

// Keeps a few characters from asking for a number of gigabytes.
constexpr std::uint64_t largest_exponent = 10'000;
constexpr double infinity = std::numeric_limits<double>::infinity();

bool take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

std::optional<Rational> parse_decimal(std::string_view text) {
  const bool negative = take_sign(text);
  std::int64_t exponent = 0;
  if (const std::size_t mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view tail = text.substr(mark + 1);
    const bool downward = take_sign(tail);
    const auto size = parse_unsigned(tail);
    if (!size || *size > largest_exponent) return std::nullopt;
    exponent = static_cast<std::int64_t>(*size) * (downward ? -1 : 1);
    text = text.substr(0, mark);
  }
  std::string digits(text);
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<std::int64_t>(digits.size() - point);
  }
  if (digits.empty() || !std::all_of(digits.begin(), digits.end(), is_digit)) return std::nullopt;
  Rational number(mpz_class(digits, 10));
  if (exponent >= 0) {
    number.get_num() *= power_of_ten(exponent);
  } else {
    number.get_den() = power_of_ten(-exponent);
    number.canonicalize();
  }
  if (negative) number = -number;
  return number;
}

/// Writes digits / 10^places.
std::string place_point(std::string digits, std::size_t places) {
  constexpr std::size_t most_leading_zeros = 20;
  if (places == 0) return digits;
  if (places > digits.size() + most_leading_zeros && places <= largest_exponent) {
    return fmt::format("{}e-{}", digits, places);
  }
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  return digits.insert(digits.size() - places, 1, '.');
}

double double_below(const Rational& number) {
  const double toward_zero = number.get_d();
  if (!std::isfinite(toward_zero)) return toward_zero;
  return Rational(toward_zero) > number ? std::nextafter(toward_zero, -infinity) : toward_zero;
}

}  // namespace

Rational ratio(std::uint64_t numerator, std::uint64_t denominator) {
  Rational number;
  mpq_set_ui(number.get_mpq_t(), numerator, denominator);
  number.canonicalize();
  return number;
}

mpz_class power_of_ten(std::uint64_t exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

Rational power_of_two_above(const Rational& number) {
  const std::size_t top = mpz_sizeinbase(number.get_num_mpz_t(), 2) + 1;
  const std::size_t bottom = mpz_sizeinbase(number.get_den_mpz_t(), 2);
  return top >= bottom ? Rational(Rational(1) << (top - bottom))
                       : Rational(Rational(1) >> (bottom - top));
}

std::size_t bits_of(const Rational& number) {
  return mpz_sizeinbase(number.get_num_mpz_t(), 2) + mpz_sizeinbase(number.get_den_mpz_t(), 2);
}

std::uint64_t hash_rational(const Rational& number) {
  std::uint64_t hash = sgn(number) < 0 ? 1 : 0;
  for (const mpz_srcptr part : {number.get_num_mpz_t(), number.get_den_mpz_t()}) {
    const auto limbs = static_cast<mp_size_t>(mpz_size(part));
    for (mp_size_t limb = 0; limb < limbs; ++limb) hash = mix(hash, mpz_getlimbn(part, limb));
  }
  return hash;
}

std::optional<Rational> parse_rational(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return parse_decimal(text);
  const auto numerator = parse_decimal(trim(text.substr(0, slash)));
  const auto denominator = parse_decimal(trim(text.substr(slash + 1)));
  if (!numerator || !denominator || *denominator == 0) return std::nullopt;
  return Rational(*numerator / *denominator);
}

std::optional<std::uint64_t> parse_unsigned(std::string_view text) {
  std::uint64_t number = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  if (error != std::errc() || stop != end) return std::nullopt;
  return number;
}

std::optional<std::uint64_t> parse_count(std::string_view text) {
  std::string digits = lower_case(trim(text));
  std::uint64_t scale = 1;
  if (digits.ends_with('k')) scale = 1'000;
  if (digits.ends_with('m')) scale = 1'000'000;
  if (digits.ends_with('g')) scale = 1'000'000'000;
  if (scale > 1) digits.pop_back();
  // A separator must have three digits behind it, or "1,5" would pass for 15.
  for (std::size_t mark = digits.find_last_of(",_"), end = digits.size(); mark != std::string::npos;
       end = mark, mark = digits.find_last_of(",_")) {
    if (mark == 0 || end - mark != 4) return std::nullopt;
    digits.erase(mark, 1);
  }
  // "10.000" is ten thousand in much of the world, and ten in the rest.
  const bool bare_point =
      scale == 1 && digits.find('.') != std::string::npos && digits.find('e') == std::string::npos;
  auto number = parse_decimal(digits);
  if (!number || bare_point) return std::nullopt;
  *number *= scale;
  if (number->get_den() != 1 || !number->get_num().fits_ulong_p()) return std::nullopt;
  return number->get_num().get_ui();
}

std::optional<std::string> finite_decimal(const Rational& number) {
  const mp_bitcnt_t twos = mpz_scan1(number.get_den_mpz_t(), 0);
  mpz_class rest = number.get_den() >> twos;
  const mp_bitcnt_t fives =
      mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(5).get_mpz_t());
  if (rest != 1) return std::nullopt;
  const std::size_t places = std::max(twos, fives);
  const mpz_class digits = abs(number.get_num()) * power_of_ten(places) / number.get_den();
  return (number < 0 ? "-" : "") + place_point(digits.get_str(), places);
}

std::string exact_text(const Rational& number) {
  auto decimal = finite_decimal(number);
  return decimal ? std::move(*decimal) : number.get_str();
}

std::string rounded_decimal(const Rational& number, int digits) {
  if (number == 0) return "0";
  const mpf_class wide(abs(number), 256);
  mp_exp_t exponent = 0;
  std::string text = wide.get_str(exponent, 10, digits);
  text.resize(std::max<std::size_t>(digits, std::max<mp_exp_t>(exponent, 0)), '0');
  const std::size_t places = text.size() - exponent;
  return (number < 0 ? "-" : "") + place_point(std::move(text), places);
}

double printable_below(const Rational& number) {
  const double below = double_below(number);
  return shortest_decimal(below) > number ? std::nextafter(below, -infinity) : below;
}

double printable_above(const Rational& number) { return 0.0 - printable_below(-number); }

std::string scientific_text(const Rational& number, int digits) {
  mp_exp_t exponent = 0;
  std::string text = mpf_class(number, 128).get_str(exponent, 10, digits);
  if (text.size() > 1) text.insert(1, ".");
  return fmt::format("{}e{}", text, exponent - 1);
}

double rounded(double number, int digits) {
  return number == 0 ? 0 : nearest_double(parse_rational(rounded_decimal(number, digits)).value());
}

double nearest_double(const Rational& number) {
  constexpr std::size_t exact_bits = std::numeric_limits<double>::digits;
  if (mpz_sizeinbase(number.get_num_mpz_t(), 2) <= exact_bits &&
      mpz_sizeinbase(number.get_den_mpz_t(), 2) <= exact_bits) {
    return number.get_num().get_d() / number.get_den().get_d();
  }
  const double below = double_below(number);
  const double above = std::nextafter(below, infinity);
  if (!std::isfinite(below) || !std::isfinite(above)) return below;
  const int side = cmp(2 * number, Rational(below) + Rational(above));
  const bool below_is_even = std::bit_cast<std::uint64_t>(below) % 2 == 0;
  return side < 0 || (side == 0 && below_is_even) ? below : above;
}

Rational shortest_decimal(double number) {
  return parse_decimal(fmt::format("{}", number)).value();
}

// Tries ever smaller powers of ten, from one above the gap, until a multiple lies within the
// bounds.
Rational shortest_decimal_within(const Rational& lower, const Rational& upper) {
  if (upper < 0) return -shortest_decimal_within(-upper, -lower);
  if (lower <= 0) return 0;
  const Rational gap = upper - lower;
  if (gap == 0) return lower;
  const auto digits = [](const mpz_class& number) {
    return static_cast<long>(mpz_sizeinbase(number.get_mpz_t(), 10));
  };
  const long power = digits(gap.get_num()) - digits(gap.get_den()) + 2;
  for (Rational unit = power < 0 ? Rational(1, power_of_ten(-power))
                                 : Rational(power_of_ten(power));
       ; unit /= 10) {
    Rational candidate = mpz_class(upper / unit) * unit;
    if (lower <= candidate) return candidate;
  }
}

}  // namespace ssggen
