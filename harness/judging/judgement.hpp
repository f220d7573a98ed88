// The verdict on one run of a solver.
#pragma once

#include "corpus/manifest.hpp"
#include "harness/solvers/solver.hpp"
#include "ssggen/solve.hpp"

namespace ssggen {

struct Rules {
  Limits limits;
  double tolerance = 1e-6;
  /// True if the tolerance is a share of the value. Above 1 it always is.
  bool is_relative = false;
  Depth depth = Depth::strategy;

  /// How far `got` is from the answer, if that is too far. It is measured from the nearer bounds,
  /// so loose bounds never blame a solver.
  std::optional<double> excess(Answer got, Answer answer) const;
};

/// Takes a positive number or 0; else throws UsageError.
double tolerance_from(std::string_view text);

/// Takes `result`, `values` or `strategy`; else throws UsageError.
Depth depth_named(std::string_view name);

/// Proved bounds for every state, as close as the rules call for if the time allows.
struct ReferenceSolution {
  ReferenceSolution(Game solved, const Rules& rules, const Monitor& monitor);

  Answer answer() const { return {solution.lower, solution.upper}; }
  Answer at(State state) const {
    return {solution.lower_bounds[state], solution.upper_bounds[state]};
  }

  Game game;
  Solution solution;
};

struct Judgement {
  /// ok, wrong, wrong-state, wrong-strategy, crash, timeout or no-result; or cancelled.
  std::string verdict;
  std::optional<double> got;
  /// What happened, for any verdict but `ok`.
  std::string detail;
  ProcessResult process;
  /// How far off a wrong answer is.
  double error = 0;
  /// What could not be judged, since the solver did not give it.
  std::vector<std::string> absent;

  bool is_ok() const { return verdict == "ok"; }
  bool is_wrong() const { return verdict.starts_with("wrong"); }
  bool is_cancelled() const { return verdict == "cancelled"; }
  /// The verdict, with how a crash has ended.
  std::string kind() const { return verdict == "crash" ? "crash, " + detail : verdict; }
  /// For a run without an answer, the last line that it printed about an error; else empty.
  std::string complaint() const;
  /// The same for failures that look alike, whatever numbers and paths their complaints have.
  std::string signature() const;
};

/// The verdicts that every summary counts, with the count 0.
inline Counters no_verdicts() {
  return {{"ok", 0}, {"wrong", 0}, {"crash", 0}, {"timeout", 0}, {"no-result", 0}};
}

/// `got` is the number that was read from the process's output. Only a reward can be infinite.
Judgement judge_result(ProcessResult process, std::optional<double> got, Answer answer,
                       const Rules& rules, bool is_reward = false);

/// Judges the result, then the states' values, then the strategy. `truth` is made only if more than
/// `answer` is needed.
Judgement judge(Reply reply, Answer answer, const Lazy<ReferenceSolution>& reference,
                const Rules& rules);

}  // namespace ssggen
