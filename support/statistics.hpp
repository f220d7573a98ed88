#pragma once

#include <vector>

namespace ssggen {

/// Percentiles are interpolated linearly between the sorted values.
struct Summary {
  double minimum;
  double p10;
  double p25;
  double median;
  double p75;
  double p90;
  double maximum;
  double mean;
};

/// Needs at least one value.
Summary summarise(std::vector<double> values);

/// Needs at least one value. Some may be infinite.
double median(std::vector<double> values);
/// Needs at least one value, and all positive.
double geometric_mean(const std::vector<double>& values);

}  // namespace ssggen
