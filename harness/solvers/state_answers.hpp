// What a solver says of single states, and how that is read.
#pragma once

#include <functional>
#include <vector>

#include "harness/solvers/printed_bound.hpp"
#include "support/files/source.hpp"

namespace ssggen {

/// The number of a state or an action. In a table of floats it is spelt `3.0` or `3.000e+00`.
std::optional<std::uint64_t> parse_index(std::string_view text);
/// True for what such a table has in an empty cell, such as `nan`.
bool is_missing_number(std::string_view text);

/// As the solver gave them: a state may be missing, repeated or no state of the game.
struct StateAnswers {
  struct Value {
    std::uint64_t state;
    double value;
  };
  struct Choice {
    std::uint64_t state;
    /// Its number among the state's, or its label.
    std::string action;
  };
  struct Bounds {
    std::uint64_t state;
    PrintedInterval interval;
  };

  /// Reads CSV with the columns `state`, `value`, `action`, `lower` and `upper`, of which any may
  /// be missing. Without a header, the first three come in that order. A model's variable keeps its
  /// name, and the bound then has an underscore. Throws InputError.
  void add_table(const Source& source,
                 const std::function<bool(const std::string&)>& is_variable = nullptr);
  /// Each match of the pattern has a state and its entry in two groups, or else the entry of the
  /// next state. Both throw InputError.
  void add_values(const Source& source, const std::string& pattern);
  void add_choices(const Source& source, const std::string& pattern);
  /// By state; each list may be empty. Without values so far, the middles are taken for those.
  void add_bounds(const std::vector<double>& lower, const std::vector<double>& upper);

  std::vector<Value> values;
  std::vector<Choice> choices;
  std::vector<Bounds> bounds;
  /// True if the values are from a pattern, and so in the sense that the solver gives them.
  bool are_values_exported = false;
  /// Why they could not be read; else empty.
  std::string defect;
  /// For notes: a clause for each part of the answer that was expected, and is missing.
  std::vector<std::string> absent;
};

}  // namespace ssggen
