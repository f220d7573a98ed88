#pragma once

#include <optional>

#include "report/svg.hpp"
#include "support/record.hpp"

namespace ssggen {

/// How long each solver took on each game.
struct Timings {
  struct Row {
    std::string game;
    double feature;
    /// By solver; nothing where the game was not solved.
    std::vector<std::optional<double>> seconds;
  };
  struct Set {
    std::string name;
    std::vector<Row> rows;
  };

  std::vector<std::string> solvers;
  std::vector<Set> sets;
  /// What the seconds and the feature measure.
  std::string time_label;
  std::string feature_name;
  /// A sentence on the limits.
  std::string conditions;
  std::vector<Record> summary;
  std::vector<Record> runs;
};

struct ComparisonFigures {
  std::vector<Figure> cacti;
  std::vector<Figure> scatters;
  std::vector<Figure> by_feature;
};

ComparisonFigures comparison_figures(const Timings& timings);

std::string comparison_page(const Timings& timings, const ComparisonFigures& figures);

}  // namespace ssggen
