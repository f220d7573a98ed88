// All tables and plots of a comparison, for a terminal, a browser or a paper.
#pragma once

#include "harness/results/results.hpp"
#include "report/plot.hpp"
#include "report/table.hpp"

namespace ssggen {

struct ReportPlan {
  /// Each gets its own tables and plots.
  std::vector<std::string> metrics;
  /// The features and parameters to plot them against.
  std::vector<std::string> features;
  std::optional<Results> baseline;
};

class ComparisonReport {
 public:
  /// The results must have a game, and outlive it.
  ComparisonReport(const Results& results, const ReportPlan& plan);

  /// The properties, and each metric's summary.
  std::string summary_text() const;
  /// What has changed since the baseline; empty without one.
  std::string baseline_text() const;
  /// Those of all metrics, each once.
  const std::vector<std::string>& caveats() const { return caveats_; }

  std::string page() const;
  void write_svg(const std::filesystem::path& folder) const;
  /// Returns the tables and plots of earlier reports that the folder still has.
  std::vector<std::filesystem::path> write_latex(const std::filesystem::path& folder) const;

 private:
  std::vector<Plot> all_plots() const;

  const Results& results_;
  std::vector<std::string> caveats_;
  std::vector<Table> summaries_;
  std::vector<Table> changes_;
  std::vector<Table> instances_;
  std::vector<Plot> cacti_;
  std::vector<Plot> scatters_;
  std::vector<Plot> scaling_;
};

}  // namespace ssggen
