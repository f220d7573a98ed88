#pragma once

#include "ssggen/solve.hpp"
#include "support/files/output_file.hpp"

namespace ssggen {

/// CSV with a row for each state: `state,value,action`, then the action's label and the variables
/// where the model has them, and last `lower,upper`. The solution must have every state. Leaves the
/// commit to the caller.
void write_values(const Game& game, const Solution& solution, OutputFile& out);
/// The same with a row for each iteration: `iteration,lower,upper`.
void write_trace(const std::vector<Solution::Iterate>& trace, OutputFile& out);

}  // namespace ssggen
