#pragma once

#include "harness/judging/judgement.hpp"
#include "harness/results/run_row.hpp"
#include "harness/solvers/algorithm_solver.hpp"
#include "harness/solvers/program_files.hpp"

namespace ssggen {

/// One start of a solver.
struct FinishedRun {
  Measurement measurement;
  /// The command, how it ended, and what it printed.
  std::string log;
  /// False if it says nothing of the solver as it was at the start: it was killed from outside, or
  /// its program has changed.
  bool is_reusable = true;
  /// For a run without an answer, the last line that it printed about an error; else empty.
  std::string complaint;
};

/// How one of our algorithms gets a process of its own.
struct SolvingProgram {
  /// With the arguments of `solve --json` added, it prints what that prints.
  Words command;
  /// The file that holds the algorithms' code.
  std::filesystem::path code;
};

/// One of our algorithms with its options, or an outside solver, which both run as processes; or a
/// function in this process.
class ComparedSolver {
 public:
  ComparedSolver(AlgorithmSolver algorithm, const SolvingProgram& program);
  explicit ComparedSolver(std::shared_ptr<const Solver> function);
  /// Runs its `version` command.
  explicit ComparedSolver(OutsideSolver solver);

  const Solver& solver() const;
  bool is_function() const { return std::holds_alternative<Function>(solver_); }
  /// Null for an algorithm or a function.
  const OutsideSolver* outside() const { return std::get_if<OutsideSolver>(&solver_); }
  /// Those that it is meant to tell, beyond what ssggen measures.
  std::vector<std::string> metric_names() const;

  const std::string& version() const { return version_; }
  /// Of its definition and its programs, as they are now.
  std::string digest() const;
  /// A text that changes with anything that could change its results.
  const std::string& identity() const { return identity_; }

  FinishedRun run(const Trial& trial, Objective objective, const Rules& rules) const;

  std::string name;
  /// What the user has asked for, or else its own dialect.
  InputConversion conversion;
  /// False for an entry of `--algorithms`, which has only the options that hold for all.
  bool has_own_options = false;

 private:
  using Function = std::shared_ptr<const Solver>;

  void identify(const std::string& definition, std::vector<std::filesystem::path> files);

  std::variant<AlgorithmSolver, OutsideSolver, Function> solver_;
  Words solving_command_;
  std::string version_;
  std::uint64_t definition_hash_ = 0;
  std::string identity_;
  WatchedFiles programs_;
};

}  // namespace ssggen
