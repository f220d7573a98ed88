#pragma once

#include "analysis/survey.hpp"
#include "analysis/svg.hpp"

namespace ssggen {

/// One figure for each of the paper's features, and for the value if the games have one. Each set
/// has a box in every figure.
std::vector<Figure> box_plots(const std::vector<GameSet>& sets);

}  // namespace ssggen
