#pragma once

#include <compare>
#include <concepts>
#include <optional>
#include <string>

#include "support/numbers.hpp"

namespace ssggen {

/// A value: a fraction, or infinity.
class Amount {
 public:
  Amount() = default;
  template <std::convertible_to<Rational> Number>
  Amount(const Number& number) : number_(number) {}          // NOLINT(google-explicit-constructor)
  Amount(Rational&& number) : number_(std::move(number)) {}  // NOLINT(google-explicit-constructor)

  static Amount infinity() {
    Amount amount;
    amount.is_infinite_ = true;
    return amount;
  }

  bool is_infinite() const { return is_infinite_; }
  /// It must be finite.
  const Rational& number() const { return number_; }
  std::optional<Rational> if_finite() const {
    return is_infinite_ ? std::nullopt : std::optional(number_);
  }

  /// Like nearest_double, printable_below and printable_above. For a finite amount beyond the
  /// doubles, only the bound away from 0 is infinite.
  double nearest() const;
  double below() const;
  double above() const;

  /// As a fraction.
  std::string text() const;

  friend std::strong_ordering operator<=>(const Amount& left, const Amount& right) {
    if (left.is_infinite_ || right.is_infinite_) return left.is_infinite_ <=> right.is_infinite_;
    return cmp(left.number_, right.number_) <=> 0;
  }
  friend bool operator==(const Amount& left, const Amount& right) {
    return std::is_eq(left <=> right);
  }

 private:
  Rational number_;
  bool is_infinite_ = false;
};

/// How every file and output spells it.
constexpr const char* infinity_text = "Infinity";

/// Like parse_rational, and `Infinity`, `inf` or `∞` in any case.
std::optional<Amount> parse_amount(std::string_view text);

}  // namespace ssggen
