#pragma once

#include "harness/arguments/arguments.hpp"
#include "harness/batch/batch.hpp"
#include "harness/comparing/compared_solver.hpp"
#include "harness/results/report.hpp"

namespace ssggen {

struct CompareResult {
  Batch batch;
  /// As they were printed.
  std::vector<RunRow> rows;
  /// Nothing if there is no row.
  std::optional<Results> results;
  ReportPlan plan;
};

/// Runs the solvers, or with `--from` reads their results. Prints the rows or the summary, and
/// writes the reports that are asked for.
CompareResult compare_solvers(const Arguments& arguments, const SolvingProgram& program,
                              Frontend& frontend);

}  // namespace ssggen
