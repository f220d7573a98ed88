#pragma once

#include "core/number_table.hpp"
#include "core/random.hpp"
#include "ssggen/generate.hpp"

namespace ssggen {

/// Draws from a recipe's `rewards`: whole numbers between whole ends, and else numbers of three
/// significant digits, so that each power of ten is as likely as any other.
class RewardRange {
 public:
  RewardRange(const Recipe& recipe, NumberTable& numbers);

  ProbabilityId draw(Random& random);
  ProbabilityId draw_nonzero(Random& random);

  const Rational& low() const { return low_; }
  const Rational& high() const { return high_; }

 private:
  NumberTable& numbers_;
  Rational low_;
  Rational high_;
  /// Empty for whole numbers.
  std::vector<Rational> listed_;
  /// By the distance from the lower end, or the place in that list.
  std::unordered_map<std::uint64_t, ProbabilityId> ids_;
};

}  // namespace ssggen
