#include "harness/solvers/printed_bound.hpp"

#include <algorithm>
#include <cmath>

#include "support/amount.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// Most ways of printing drop final zeros. So `0.5` or `1` is taken to have the six digits that the
/// shortest of them shows.
Rational unit_of_last_digit(std::string_view decimal) {
  const std::size_t mark = std::min(decimal.find_first_of("eE"), decimal.size());
  std::string unit(decimal.substr(0, mark));
  const auto first = std::ranges::find_if(unit, [](char letter) { return letter >= '1'; });
  const bool is_short = first == unit.end() ? std::ranges::count(unit, '0') <= 2
                                            : std::count_if(first, unit.end(), is_digit) == 1;
  std::ranges::replace_if(unit, is_digit, '0');
  unit[unit.rfind('0')] = '1';
  const Rational unit_value = abs(parse_rational(unit + std::string(decimal.substr(mark))).value());
  return is_short ? Rational(unit_value / 100'000) : unit_value;
}

}  // namespace

std::optional<PrintedBound> PrintedBound::parse(std::string_view text) {
  std::string plain(text);
  std::ranges::replace(plain, ',', '.');
  if (const auto number = parse_rational(plain))
    return PrintedBound{0, *number,
                        plain.find('/') == std::string::npos ? unit_of_last_digit(plain) : 0};
  const bool is_negative = plain.starts_with('-');
  const std::optional<Amount> size = parse_amount(plain.substr(is_negative ? 1 : 0));
  if (!size || !size->is_infinite()) return std::nullopt;
  return PrintedBound{is_negative ? -1 : 1};
}

double PrintedBound::nearest() const {
  return infinite_sign != 0 ? infinite_sign * HUGE_VAL : Amount(number).nearest();
}

std::optional<double> PrintedInterval::middle() const {
  if (!lower || !upper) return std::nullopt;
  return lower->nearest() / 2 + upper->nearest() / 2;
}

}  // namespace ssggen
