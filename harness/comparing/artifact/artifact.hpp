// One folder that holds a comparison and repeats it on another machine.
#pragma once

#include "harness/comparing/comparison.hpp"
#include "harness/comparing/journal.hpp"
#include "harness/results/report.hpp"

namespace ssggen {

/// Makes the folder. Throws UsageError if it has a file that an artifact would replace, unless that
/// belongs to an earlier artifact and is none of `inputs`.
void prepare_artifact_folder(const std::filesystem::path& folder,
                             const std::vector<std::filesystem::path>& inputs);

struct ArtifactPlan {
  std::filesystem::path folder;
  /// The flags that repeat the comparison, but for those of the solvers and the reports.
  Words flags;
  /// Without a baseline.
  ReportPlan report;
  /// How many instances have no result.
  std::size_t left_out = 0;
};

/// `rows` are those of measure_runs. An earlier artifact moves to a folder beside this one.
void write_artifact(const ArtifactPlan& plan, const Comparison& comparison,
                    std::vector<RunRow> rows, const Journal& journal, Frontend& frontend);

}  // namespace ssggen
