// When the bounds of each state close under an algorithm that iterates.
#pragma once

#include "ssggen/solve.hpp"

namespace ssggen {

struct Closing {
  /// From this iteration on they are close; one more than the last, if they never are.
  std::uint64_t iteration = 0;
  /// How far apart they were before that, as the stopping rule measures it.
  double last_gap = 0;
  /// True if the upper bound on the answer was then further from it than the lower one.
  bool is_upper_late = false;
};

struct Closings {
  /// By state. A state that the graph decides closes at 0.
  std::vector<Closing> of_states;
  std::uint64_t iterations = 0;
};

/// Runs until all states are close, or the algorithm or the options end it. An algorithm that
/// iterates only one bound is measured against the value. Throws Timeout past the deadline.
Closings closings_under(const Game& game, const SolveOptions& options);

}  // namespace ssggen
