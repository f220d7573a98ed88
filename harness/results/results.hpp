// The rows of one or more comparisons, as a table of games and solvers.
#pragma once

#include <filesystem>
#include <map>

#include "harness/batch/frontend.hpp"
#include "harness/results/run_row.hpp"

namespace ssggen {

struct GameRuns {
  GameFacts facts;
  /// By solver; nothing where it was not run.
  std::vector<std::optional<Run>> runs;
};

/// Some games of a Results, which must outlive it.
struct GameSelection {
  std::string name;
  std::vector<const GameRuns*> games;
};

class Results {
 public:
  /// Of two rows for the same game and solver, the later counts, with a warning if they differ.
  Results(std::vector<RunRow> rows, Frontend& frontend);

  const std::vector<std::string>& solvers() const { return solvers_; }
  /// Set by set, and within each as one comparison without shards has them.
  const std::vector<GameRuns>& games() const { return games_; }
  std::vector<RunRow> rows() const;

  /// Those that any solved run has.
  std::vector<std::string> metric_names() const;
  std::vector<const Run*> solved_runs() const;

  GameSelection all() const;
  std::vector<GameSelection> sets() const;
  /// The sets, and before them all games if there are several.
  std::vector<GameSelection> all_and_sets() const;

  /// The same game, if it is here. Its set may have another name.
  const GameRuns* find(const GameFacts& game) const;

  /// Sentences on the games that are missing.
  std::vector<std::string> gaps;

 private:
  std::optional<std::size_t> index_of(const GameFacts& game, bool in_any_set) const;
  void sort_games();

  std::vector<std::string> solvers_;
  std::vector<GameRuns> games_;
  /// By a game's title.
  std::multimap<std::string, std::size_t> indexes_;
};

/// The rows of all files. Throws InputError if there are none.
std::vector<RunRow> read_results(const std::vector<std::string>& paths);

}  // namespace ssggen
