// What strategy iteration learns from its last rounds. None of it bears on soundness.
#pragma once

#include <limits>
#include <span>
#include <vector>

namespace ssggen {

/// Where both players switch at once, their corrections overshoot and come back. Aitken's rule
/// takes from the last two the share of a correction that would have met the fixed point.
class Relaxation {
 public:
  double share_of(std::span<const double> correction);
  void reset() { *this = Relaxation(); }

 private:
  std::vector<double> last_;
  double share_ = 1;
};

/// Counts the rounds since a measure last fell to half of its earlier low.
class StallCount {
 public:
  int after(double measure) {
    rounds_ = measure < low_ / 2 ? 0 : rounds_ + 1;
    if (rounds_ == 0) low_ = measure;
    return rounds_;
  }

 private:
  double low_ = std::numeric_limits<double>::infinity();
  int rounds_ = 0;
};

}  // namespace ssggen
