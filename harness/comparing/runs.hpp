// The two loops of a comparison. All games are solved first, so that no reference solution competes
// with a timed run.
#pragma once

#include "harness/batch/batch.hpp"
#include "harness/comparing/journal.hpp"

namespace ssggen {

/// Adds the games of the instances. Those that cannot be read, converted or solved in time are left
/// out, and the batch has them.
Batch prepare_games(const std::vector<ModelInstance>& instances, Comparison& comparison,
                    Frontend& frontend);

/// Makes the runs that the journal lacks, and prints `line_of` each run in their order.
void measure_runs(Comparison& comparison, Journal& journal, Frontend& frontend,
                  const std::function<std::string(const Record&)>& line_of);

}  // namespace ssggen
