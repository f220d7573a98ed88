#pragma once

#include "cli/command.hpp"
#include "harness/comparing/compared_solver.hpp"

namespace ssggen::cli {

/// The options that name the solvers of a comparison, and say how each is run.
Options compared_solver_options();

/// Our algorithms, and then the outside solvers. An option such as `--format` belongs to the
/// `--solver` before it, and before the first to all.
std::vector<ComparedSolver> compared_solvers_from(const Arguments& arguments, Console& console);

}  // namespace ssggen::cli
