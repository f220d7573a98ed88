#pragma once

#include "harness/results/run_row.hpp"

namespace ssggen {

/// One measurement for the repeats of a run, with each metric's median and spread. A repeat that is
/// wrong, crashes or gives no result decides the verdict. Timeouts do so from half of the repeats
/// on; fewer count as the slowest repeats.
Measurement median_of_repeats(const std::vector<Measurement>& repeats);

}  // namespace ssggen
