#pragma once

#include "corpus/maker.hpp"
#include "harness/comparing/shared_input.hpp"

namespace ssggen {

/// A game of a comparison, with all that its runs need. The game itself is not kept in memory.
struct ComparedGame {
  /// With the property that asks for the value.
  ModelInstance instance;
  GameFacts facts;
  Objective objective = Objective::reachability;
  /// By solver.
  std::vector<GivenInput> inputs;
};

GameOrigin origin_of_instance(const ModelInstance& instance);

/// Analyses and solves the game, and converts it for the solvers that need that. Throws Timeout or
/// NotAchieved if its value stays unknown.
ComparedGame prepare_game(const ModelInstance& instance, InstanceGame read,
                          const std::vector<ComparedSolver>& solvers, const Rules& rules);

struct Comparison {
  /// The journal's key for a run in a round, from 0. It covers the solver's files, the game's files
  /// and the rules, so a run that could end differently is made anew.
  std::string key_of_run(const ComparedGame& game, std::size_t solver, std::size_t round) const;
  RunRow row_of(const ComparedGame& game, std::size_t solver, Measurement measurement) const;

  std::vector<ComparedSolver> solvers;
  Rules rules;
  std::size_t repeats = 1;
  Shard shard;
  bool skips_trivial = false;
  /// Of a longer log, the journal keeps both ends.
  std::size_t most_log_bytes = 250'000;
  std::vector<ComparedGame> games;
  ComparisonPart part;
};

}  // namespace ssggen
