#pragma once

#include "harness/comparing/comparison.hpp"
#include "report/comparison_page.hpp"

namespace ssggen {

/// What the reports show of a finished comparison. Its summary has, for each set and solver, how
/// many games got each verdict, and the time for those solved.
Timings timings_of(const Comparison& comparison, const std::string& feature);

}  // namespace ssggen
