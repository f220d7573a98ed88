// The table of features. Keys, columns, plots and definitions all come from it.
#pragma once

#include <optional>

#include "ssggen/features.hpp"

namespace ssggen {

struct Census;

struct Feature {
  std::string_view name;
  /// states, actions, transitions, MECs, SCCs or paths.
  std::string_view group;
  /// What a sentence calls it. Only the 20 features of the ATVA 2022 paper have one, and only those
  /// are plotted.
  std::string_view phrase;
  std::string_view definition;
  double (*read)(const Census&);

  bool is_plotted() const { return !phrase.empty(); }
  bool is_percentage() const { return name.ends_with("_pct"); }
  bool is_probability() const { return name == "smallest_probability"; }
  /// The most that any game can have, if there is such a bound.
  std::optional<double> ceiling() const {
    if (is_percentage()) return 100;
    if (is_probability()) return 1;
    return std::nullopt;
  }
};

const std::vector<Feature>& feature_table();

}  // namespace ssggen
