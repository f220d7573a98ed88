// The pictures of a game's interior.
#pragma once

#include "harness/inspecting/interior.hpp"
#include "report/svg.hpp"

namespace ssggen {

struct CaptionedFigure {
  Figure figure;
  std::string caption;
};

/// The bounds of the trace, and the gap between them, as far as an axis can show them.
std::vector<CaptionedFigure> trace_plots(const GameInterior& interior);
CaptionedFigure scc_graph(const GameInterior& interior);
/// The values and the strategy, if the game has a property and its variables make a grid.
std::optional<CaptionedFigure> value_map(const GameInterior& interior);

/// With these pictures, and the tables. Throws InputError if the variables cannot be read.
std::string interior_page(const std::string& name, const GameInterior& interior);

}  // namespace ssggen
