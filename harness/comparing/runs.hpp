// The two loops of a comparison. All games are solved first, so that no reference solution competes
// with a timed run.
#pragma once

#include "harness/batch/batch.hpp"
#include "harness/comparing/comparison.hpp"
#include "harness/comparing/journal.hpp"

namespace ssggen {

/// Adds the games of the instances in its shard. Those that cannot be read, converted or solved in
/// time are left out, and the batch has them.
Batch prepare_games(const std::vector<ModelInstance>& instances, Comparison& comparison,
                    Frontend& frontend);

/// Makes the runs that the journal lacks. Each round runs every solver on every game, so that a
/// slow spell of the machine meets all solvers and only one repeat of each. Returns the rows game
/// by game, and prints `line_of` each in that order.
std::vector<RunRow> measure_runs(const Comparison& comparison, Journal& journal, Frontend& frontend,
                                 const std::function<std::string(const Record&)>& line_of);

}  // namespace ssggen
