// What every algorithm is given, and what it gives back.
#pragma once

#include <functional>

#include "solver/algorithms.hpp"
#include "solver/stopping_rule.hpp"
#include "solver/subgame.hpp"
#include "ssggen/solve.hpp"
#include "support/record.hpp"

namespace ssggen {

/// About the best that the prover's 36 decimals can be held to.
constexpr double finest_proof_epsilon = 1e-28;
constexpr double default_proof_epsilon = 1e-9;

struct AlgorithmResult;

struct Task {
  const Problem& problem;
  const Algorithm& algorithm;
  const SolveOptions& options;
  StoppingRule rule;
  /// The unknown states that the rule must be met in.
  std::vector<State> watched;
  Counters& counters;
  /// For an algorithm that iterates bounds: it sees them at the start, and after each iteration.
  std::function<void(IterationRun&, const AlgorithmResult&)> on_iteration;
};

/// On the probability of reaching a target, or on the reward.
struct Bounds {
  Amount lower;
  Amount upper;
  Amount estimate;

  /// Those that hold without any solving.
  static Bounds trivial(const GameData& game) {
    const ObjectiveData& objective = game.property.objective;
    return {least_value(objective), greatest_value(objective),
            is_probability(objective) ? Rational(1, 2) : 0};
  }
};

struct AlgorithmResult {
  /// Sound for every unknown state, though only the watched ones need be close. It may be empty.
  std::function<Bounds(State)> bounds_at;
  /// Maximizer's secure the lower bounds, and Minimizer's the upper.
  std::vector<Action> choices;
  bool converged = false;
  std::optional<Certificate> certificate;
};

/// `solve`, for a caller that needs the graph analysis too.
Solution solve(const Problem& problem, const SolveOptions& options);

/// For an algorithm that iterates bounds, and for any other. Both end at the deadline with the
/// bounds so far.
AlgorithmResult iterate_bounds(const Task& task);
AlgorithmResult prove_bounds(const Task& task);

}  // namespace ssggen
