// Evolves a game towards a high score.
#pragma once

#include "harness/searching/scorers.hpp"
#include "transform/mutations.hpp"

namespace ssggen {

struct SearchPlan {
  GameLimits limits;
  std::uint64_t seed = 0;
  /// Without either, it goes on until it is cancelled.
  std::optional<std::uint64_t> steps;
  std::optional<double> seconds;
  std::function<bool()> is_cancelled = [] { return false; };
  std::function<void(std::uint64_t steps, double score)> on_progress = [](std::uint64_t, double) {};
};

struct SearchResult {
  EditableGame game;
  /// These two are measured, and never estimates.
  double score = 0;
  double start_score = 0;
  /// False if the search ended before the first game had its score. That game is then the result.
  bool has_score = true;
  /// The games tried, and those of them that had no score.
  std::uint64_t steps = 0;
  std::uint64_t unscored = 0;
  /// True if games were passed over, since their scores would take too long to confirm.
  bool met_ceiling = false;
};

/// One that graph analysis does not decide.
EditableGame random_start(const GameLimits& limits, std::uint64_t seed);

/// Throws NotAchieved if the start has no score.
SearchResult evolve(const EditableGame& start, const Scorer& scorer, const SearchPlan& plan);

}  // namespace ssggen
