#include "support/amount.hpp"

#include <limits>

#include "support/text.hpp"

namespace ssggen {
namespace {

/// A little below the largest double, so that rounding it up stays finite.
constexpr double largest = 1.79e308;
constexpr double endless = std::numeric_limits<double>::infinity();

bool is_beyond_doubles(const Rational& number) {
  static const Rational limit = largest;
  return sgn(number) < 0 ? -number > limit : number > limit;
}

}  // namespace

double Amount::nearest() const {
  return is_infinite_                 ? endless
         : is_beyond_doubles(number_) ? sgn(number_) * largest
                                      : nearest_double(number_);
}

double Amount::below() const {
  if (!is_infinite_ && !is_beyond_doubles(number_)) return printable_below(number_);
  return number_ < 0 ? -endless : nearest();
}

double Amount::above() const {
  if (!is_infinite_ && !is_beyond_doubles(number_)) return printable_above(number_);
  return number_ < 0 ? nearest() : endless;
}

std::string Amount::text() const { return is_infinite_ ? infinity_text : number_.get_str(); }

std::optional<Amount> parse_amount(std::string_view text) {
  if (auto number = parse_rational(text)) return Amount(std::move(*number));
  const std::string word = lower_case(text.substr(text.starts_with('+') ? 1 : 0));
  if (word == "infinity" || word == "inf" || word == "∞") return Amount::infinity();
  return std::nullopt;
}

}  // namespace ssggen
