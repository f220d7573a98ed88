// The number by which the reports rank runs. Less is better.
#pragma once

#include "harness/results/results.hpp"

namespace ssggen {

class Metric {
 public:
  Metric(const std::string& name, const Results& results);
  /// The same, but `time` is `solve_seconds` if every solved run tells that, also in `baseline`,
  /// which may be null. Else it is `seconds`. A solver's own metric of that name wins.
  static Metric asked_as(const std::string& name, const Results& results, const Results* baseline);

  /// Nothing unless the game was solved, and the solver has told the number.
  std::optional<double> of(const std::optional<Run>& run) const;
  /// For a logarithm. A negative value counts as none.
  std::optional<double> positive_of(const std::optional<Run>& run) const;
  /// True for a solved run that has no place on a logarithmic axis.
  bool is_lacking_in(const std::optional<Run>& run) const {
    return run && run->is_solved() && !positive_of(run);
  }

  bool is_time() const { return key.ends_with("seconds"); }

  std::string key;
  /// For a sentence or an axis.
  std::string label;
  /// For the names of files and plots.
  std::string short_name;
  /// What `positive_of` gives for 0.
  double stand_in_for_zero;
};

}  // namespace ssggen
