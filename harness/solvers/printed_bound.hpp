#pragma once

#include <optional>

#include "support/numbers.hpp"

namespace ssggen {

/// A bound as a solver has printed it.
struct PrintedBound {
  /// Takes a decimal, a fraction, or infinity of either sign.
  static std::optional<PrintedBound> parse(std::string_view text);

  double nearest() const;

  /// 1 or -1 for infinity; else 0.
  int infinite_sign = 0;
  Rational number;
  /// The place value of its last digit; 0 for a fraction. Printing has moved it by less than that.
  Rational last_digit;
};

/// Either end may be missing.
struct PrintedInterval {
  bool is_given() const { return lower || upper; }
  /// Nothing unless it has both ends.
  std::optional<double> middle() const;

  std::optional<PrintedBound> lower;
  std::optional<PrintedBound> upper;
};

}  // namespace ssggen
