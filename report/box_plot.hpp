#pragma once

#include "report/svg.hpp"

namespace ssggen {

/// One quantity over several sets of games.
struct Distribution {
  struct Sample {
    std::string name;
    std::vector<double> values;
  };

  std::string name;
  /// Decides the colour: states, actions, transitions, MECs, SCCs or solving.
  std::string group;
  std::string caption;
  bool is_percentage = false;
  std::vector<Sample> sets;
};

/// A figure for each distribution, with a box for each set.
std::vector<Figure> box_plots(const std::vector<Distribution>& distributions);

}  // namespace ssggen
