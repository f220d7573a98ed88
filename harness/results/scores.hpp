// Each solver's figures over some games. None of them rewards a solver for failing.
#pragma once

#include "harness/results/metric.hpp"

namespace ssggen {

struct Score {
  /// How many games got each verdict.
  Counters verdicts;
  /// The mean time on the games that all solvers were run on, where an unsolved one counts twice
  /// its limit. It is in the metric if that is a time, and else in `seconds`.
  std::optional<double> par2;
  /// Of the metric, over the common games.
  std::optional<double> geometric_mean;
};

struct Scores {
  std::vector<Score> by_solver;
  /// Of the solver that would be the best of them on each game.
  Score virtual_best;
  /// How many games all solve. A solver that never tells the metric has no say in that.
  std::size_t common_games = 0;
  std::size_t games_run_by_all = 0;
};

Scores scores_of(const Results& results, const GameSelection& selection, const Metric& metric);

/// The least positive value among a game's runs.
std::optional<double> virtual_best_of(const GameRuns& game, const Metric& metric);

}  // namespace ssggen
