// Exact numbers to and from text and doubles. None of it depends on the locale.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ssggen {

using Rational = mpq_class;

Rational ratio(std::uint64_t numerator, std::uint64_t denominator);
mpz_class power_of_ten(std::uint64_t exponent);
/// For a positive number: one that is greater, and at most four times as great.
Rational power_of_two_above(const Rational& number);
/// Of the numerator and the denominator together.
std::size_t bits_of(const Rational& number);
std::uint64_t hash_rational(const Rational& number);

/// Reads `0.25`, `2.5e-1` or `1/4`, exactly.
std::optional<Rational> parse_rational(std::string_view text);
/// Reads plain digits.
std::optional<std::uint64_t> parse_unsigned(std::string_view text);
/// Reads a whole number as people write it: `10000`, `10,000`, `10k`, `1.5M`, `1e6`.
std::optional<std::uint64_t> parse_count(std::string_view text);

/// All digits of the number, if they end.
std::optional<std::string> finite_decimal(const Rational& number);
/// A finite decimal where there is one, else a fraction.
std::string exact_text(const Rational& number);
/// The number rounded to this many significant digits, all of which are written.
std::string rounded_decimal(const Rational& number, int digits);
/// Such as `1.25e-400`, for a positive number of any size.
std::string scientific_text(const Rational& number, int digits);
/// Like rounded_decimal, as a number.
double rounded(double number, int digits);

/// The least positive double. Results show it for any smaller positive number, so that 0 is exact.
constexpr double least_double = 0x1p-1074;

double nearest_double(const Rational& number);
/// Bounds that hold both as doubles and as the shortest decimals that stand for them.
double printable_below(const Rational& number);
double printable_above(const Rational& number);
/// The shortest decimal that reads back as this finite double: 0.1 gives 1/10.
Rational shortest_decimal(double number);
/// The shortest decimal from `lower` to `upper`; of several, the one farthest from 0.
Rational shortest_decimal_within(const Rational& lower, const Rational& upper);

}  // namespace ssggen
