#pragma once

#include "analysis/survey.hpp"
#include "harness/arguments/arguments.hpp"
#include "harness/batch/batch.hpp"
#include "report/feature_page.hpp"

namespace ssggen {

struct AnalyzeResult {
  Batch batch;
  /// As they are printed.
  std::vector<Record> rows;
  std::vector<GameSet> sets;
  /// Empty if there is no row.
  FeatureReport report;
};

/// Measures the games of the operands. Prints the rows or the summary, and writes the reports that
/// are asked for.
AnalyzeResult analyze_inputs(const Arguments& arguments, Frontend& frontend);

}  // namespace ssggen
