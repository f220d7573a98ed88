#pragma once

#include "harness/judging/judgement.hpp"
#include "harness/solvers/outside_solver.hpp"

namespace ssggen {

/// A game of a comparison, with the answer that results are judged by.
struct ComparedGame {
  KnownGame known;
  SurveyedGame survey;
};

/// Reads, analyses and solves the game of each property, since a solver answers one a run.
/// Throws NotAchieved if a value stays unknown.
std::vector<ComparedGame> prepare_games(const ModelInstance& game);

struct Measurement {
  std::string verdict;
  std::optional<double> got;
  /// From file to answer.
  double seconds = 0;
  /// Without loading; only our own algorithms tell it.
  std::optional<double> solve_seconds;
  double peak_megabytes = 0;
  Counters counters;
  std::string detail;
  std::optional<double> work;
};

/// One of our algorithms with its options, or an outside solver. Both run as processes.
class ComparedSolver {
 public:
  /// Takes words such as `bvi+gauss-seidel+deflate-every=100`. `program` is ssggen itself.
  static ComparedSolver algorithm(const std::string& spec, const std::string& program);
  explicit ComparedSolver(OutsideSolver solver) : name(solver.name()), solver_(std::move(solver)) {}

  /// Those that an outside solver may need.
  std::vector<std::filesystem::path> files() const {
    return solver_ ? solver_->files() : std::vector<std::filesystem::path>();
  }
  /// Differs whenever two runs might.
  std::string key_of_run(const ComparedGame& game, const Rules& rules) const;
  Measurement run(const ComparedGame& game, const Rules& rules) const;

  std::string name;

 private:
  ComparedSolver() = default;

  std::vector<std::string> command_;
  bool takes_rewards_ = true;
  std::optional<OutsideSolver> solver_;
};

struct Comparison {
  std::vector<ComparedGame> games;
  std::vector<ComparedSolver> solvers;
  Rules rules;
  /// Game by game, and within each by solver.
  std::vector<Measurement> measurements;

  const Measurement& at(std::size_t game, std::size_t solver) const {
    return measurements[game * solvers.size() + solver];
  }
};

Record run_record(const ComparedGame& game, const std::string& solver,
                  const Measurement& measurement);

}  // namespace ssggen
