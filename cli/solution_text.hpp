// How `solve` shows an answer.
#pragma once

#include "ssggen/solve.hpp"
#include "support/record.hpp"

namespace ssggen::cli {

struct Solved {
  std::string name;
  /// Empty if the time ran out before it was known.
  std::string property;
  bool is_rounded = false;
  Solution solution;
  double load_seconds = 0;
  double solve_seconds = 0;
  /// For people, the name with an instance's constants; for programs, all constants.
  std::string title;
  std::string constants;
  /// 0 if the time ran out before they were known.
  std::size_t initial_states = 0;
};

/// For programs. With `has_fixed_columns`, a missing exact value keeps its field.
Record answer_record(const Solved& answer, const SolveOptions& options, bool has_fixed_columns);
/// For people: a row of a table, or the only answer.
Record answer_summary(const Solved& answer, const SolveOptions& options);
std::string answer_text(const Solved& answer, const SolveOptions& options);

}  // namespace ssggen::cli
