// How many iterations an algorithm will take, told from its first few.
#pragma once

#include "ssggen/solve.hpp"

namespace ssggen {

struct Forecast {
  double iterations = 0;
  /// True if the algorithm has run to its end.
  bool is_exact = false;
};

/// The `iterations` of solve(game, options), at the cost of about `most_iterations` iterations. An
/// algorithm that does not use value iteration runs to its end.
Forecast forecast_iterations(const Game& game, const SolveOptions& options,
                             std::uint64_t most_iterations);

}  // namespace ssggen
