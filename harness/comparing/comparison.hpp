#pragma once

#include "harness/judging/judgement.hpp"
#include "harness/solvers/outside_solver.hpp"
#include "solver/algorithms.hpp"

namespace ssggen {

class ComparedSolver;

/// A game of a comparison, with all that its runs need. The game itself is not kept, since the
/// kernel would count it in the peak memory of each process that we start.
struct ComparedGame {
  /// With the property that asks for the value.
  ModelInstance instance;
  /// As the user wrote it.
  std::string property;
  Objective objective = Objective::reachability;
  Answer answer;
  SurveyedGame survey;
  /// For each outside solver, by its name.
  std::map<std::string, Trial> trials;
};

/// Analyses and solves the game, and converts it for the solvers that need that. Throws Timeout or
/// NotAchieved if its value stays unknown.
ComparedGame prepare_game(const ModelInstance& instance, InstanceGame read,
                          const std::vector<ComparedSolver>& solvers, const Rules& rules);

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

  /// Null for one of our algorithms.
  const OutsideSolver* outside() const { return solver_ ? &*solver_ : nullptr; }

  /// The journal's key: it covers the solver, the game and the rules, so a changed run is made
  /// anew.
  std::string key_of_run(const ComparedGame& game, const Rules& rules) const;
  Measurement run(const ComparedGame& game, const Rules& rules) const;

  std::string name;

 private:
  ComparedSolver() = default;

  std::vector<std::string> command_;
  const Algorithm* algorithm_ = nullptr;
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
