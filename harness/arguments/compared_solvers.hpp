#pragma once

#include "harness/arguments/arguments.hpp"
#include "harness/batch/frontend.hpp"
#include "harness/comparing/compared_solver.hpp"

namespace ssggen {

/// Those of `--algorithms`, and then each `--solver` and `--algorithm` in their order. An option
/// such as `--format` belongs to the solver before it, and before the first to all.
std::vector<ComparedSolver> compared_solvers_from(const Arguments& arguments,
                                                  const SolvingProgram& program,
                                                  Frontend& frontend);

}  // namespace ssggen
