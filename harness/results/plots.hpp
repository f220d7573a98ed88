// The plots of a comparison. Two may get the same name, which the caller has to tell apart.
#pragma once

#include "harness/results/metric.hpp"
#include "report/plot.hpp"

namespace ssggen {

/// Over all games, and for each set.
std::vector<Plot> cactus_plots(const Results& results, const Metric& metric);

/// All pairs of a few solvers. Among many, each against the first, and against its plain algorithm.
std::vector<Plot> scatter_plots(const Results& results, const Metric& metric);

/// Over a feature or a parameter: one plot of all runs, one for each solver with a line for each
/// family, and one for each family with a line for each solver. None if no game has the figure.
std::vector<Plot> scaling_plots(const Results& results, const Metric& metric,
                                const std::string& key);

}  // namespace ssggen
