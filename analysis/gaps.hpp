// The ranges of the plotted features that no game of a set covers.
#pragma once

#include <optional>

#include "analysis/survey.hpp"

namespace ssggen {

/// Its ends are values that games have. It lacks one if no game lies on that side.
struct Gap {
  std::optional<double> low;
  std::optional<double> high;
};

/// The wide ones: 25 points of a percentage, and a factor of 10 otherwise. An unbounded feature
/// always has a gap beyond the last game.
std::vector<Gap> gaps_in(const Feature& feature, const GameSet& set);

}  // namespace ssggen
