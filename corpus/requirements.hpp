#pragma once

#include <string>
#include <vector>

namespace ssggen {

/// Such as `mecs>=3`.
struct Requirement {
  std::string text;
  /// A feature, or `value`.
  std::string key;
  double threshold = 0;
  bool allows_less = false;
  bool allows_equal = false;
  bool allows_greater = false;

  bool is_met_by(double value) const {
    return value < threshold ? allows_less : value > threshold ? allows_greater : allows_equal;
  }
};

/// Reads conditions joined by `&`. Throws UsageError.
std::vector<Requirement> parse_requirements(std::string_view text);

}  // namespace ssggen
