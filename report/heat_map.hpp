// A number and an arrow for each cell of a grid.
#pragma once

#include "report/svg.hpp"

namespace ssggen {

struct HeatMap {
  struct Cell {
    /// From the bottom left, and not negative.
    Point place;
    double value;
    /// Of no length if there is none.
    Point arrow;
    /// True for an arrow of Minimizer's, which gets another colour.
    bool is_opposed = false;
    bool is_start = false;
    bool is_goal = false;
    bool is_hole = false;
    std::string tip;
  };

  std::string title;
  /// Not empty.
  std::vector<Cell> cells;
};

std::string heat_map_svg(const HeatMap& map);

}  // namespace ssggen
