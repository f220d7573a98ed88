#pragma once

#include <algorithm>
#include <cmath>

#include "core/property.hpp"

namespace ssggen {

/// When bounds are close enough for the property. For rewards that is relative.
class StoppingRule {
 public:
  StoppingRule(const Property& property, double epsilon, bool is_relative)
      : epsilon_(epsilon),
        is_relative_(is_relative || !is_probability(property.objective)),
        is_complemented_(property.is_complemented) {}

  double epsilon() const { return epsilon_; }
  bool is_relative() const { return is_relative_; }

  /// The doubles that stand for the probabilities 0 and 1 while iterating. Doubles are dense only
  /// near 0, so for a relative error of one minus the probability, they run from -1 to 0. Their
  /// size is then the answer, and each player still wants the same direction.
  double zero() const { return is_relative_ && is_complemented_ ? -1 : 0; }
  double one() const { return zero() + 1; }

  /// Absolute or relative. It takes doubles on that scale.
  double gap(double low, double high) const {
    if (!is_relative_) return high - low;
    const double size = std::max(std::abs(low), std::abs(high));
    return size > 0 ? (high - low) / size : 0;
  }
  bool is_met(double low, double high) const { return gap(low, high) <= epsilon_; }

 private:
  double epsilon_;
  bool is_relative_;
  bool is_complemented_;
};

}  // namespace ssggen
