#pragma once

#include "report/plot.hpp"
#include "report/svg.hpp"

namespace ssggen {

/// The plot as SVG, with its legend and its caveats below it.
Figure chart_of(const Plot& plot);

}  // namespace ssggen
