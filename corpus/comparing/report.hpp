#pragma once

#include "analysis/svg.hpp"
#include "corpus/comparing/comparison.hpp"

namespace ssggen {

/// For each set and contender: how many games got each verdict, and the time for those solved.
std::vector<Record> comparison_summary(const Comparison& comparison);

struct ComparisonFigures {
  std::vector<Figure> cacti;
  std::vector<Figure> scatters;
  std::vector<Figure> by_feature;
};

ComparisonFigures comparison_figures(const Comparison& comparison, const std::string& feature);

std::string comparison_page(const Comparison& comparison, const ComparisonFigures& figures);

}  // namespace ssggen
