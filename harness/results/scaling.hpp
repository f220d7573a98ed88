// Which games form a line of a scaling plot, and which of them one point.
#pragma once

#include "harness/results/results.hpp"

namespace ssggen {

struct ScalingLine {
  /// Games that differ only in their seed, or that have the same place on the axis.
  struct Step {
    /// The median of their figures.
    double across;
    std::vector<const GameRuns*> games;
  };

  /// The family, with the parameters that tell this line from its others.
  std::string name;
  /// At least two, from left to right.
  std::vector<Step> steps;
};

/// Over a feature or a parameter. Where a family varies several parameters, a line follows the one
/// that moves that figure most, and holds the others.
std::vector<ScalingLine> scaling_lines(const Results& results, const std::string& key);

}  // namespace ssggen
