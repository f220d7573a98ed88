#pragma once

#include "report/box_plot.hpp"
#include "support/record.hpp"

namespace ssggen {

struct FeatureReport {
  struct Set {
    std::string name;
    std::size_t game_count;
    /// Sentences.
    std::vector<std::string> biases;
    std::vector<std::string> gaps;
  };

  std::vector<Set> sets;
  std::vector<Distribution> distributions;
  std::vector<Record> games;
  std::vector<std::string> definitions;
  /// The messages about games that are left out.
  std::vector<std::string> failures;
};

std::string feature_page(const FeatureReport& report);

}  // namespace ssggen
