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
  /// The instances that are left out for one cause, such as "too large".
  struct Omissions {
    std::string cause;
    std::vector<std::string> games;
  };

  std::vector<Set> sets;
  std::vector<Distribution> distributions;
  std::vector<Record> games;
  std::vector<std::string> definitions;
  std::vector<Omissions> left_out;
  /// Stands first, if there is one.
  std::string remark;
};

std::string feature_page(const FeatureReport& report);

}  // namespace ssggen
