#pragma once

#include "harness/arguments/arguments.hpp"
#include "harness/batch/batch.hpp"
#include "harness/testing/outcome.hpp"

namespace ssggen {

struct SuiteResult {
  std::string solver;
  /// Its failures are the games that were left out, and not the solver's.
  Batch batch;
  std::vector<TestOutcome> outcomes;

  Exit status() const;
  /// As one page of HTML.
  std::string page() const;
};

/// Tries the solver on the operands, shrinks its failures, and writes the reports.
/// Without `keeps_bug_reports`, the shrunk games are only in the outcomes.
SuiteResult test_on_inputs(const Arguments& arguments, Frontend& frontend,
                           bool keeps_bug_reports = true);

}  // namespace ssggen
