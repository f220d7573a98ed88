// The verdict on one run of a solver.
#pragma once

#include "harness/judging/trial.hpp"

namespace ssggen {

/// True for those of an answer that was given, and is false.
inline bool is_wrong_verdict(std::string_view verdict) {
  return verdict.starts_with("wrong") || verdict == "unsound";
}

struct Judgement {
  /// ok, wrong, wrong-state, wrong-strategy, unsound, crash, timeout or no-result; or cancelled.
  std::string verdict;
  std::optional<double> got;
  /// What happened, for any verdict but `ok`.
  std::string detail;
  ProcessResult process;
  /// How far off a wrong answer is.
  double error = 0;
  /// What could not be judged, since the solver did not give it.
  std::vector<std::string> absent;
  /// The bounds that the result was judged by.
  Answer answer;

  bool is_ok() const { return verdict == "ok"; }
  bool is_wrong() const { return is_wrong_verdict(verdict); }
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
                       const Rules& rules, bool allows_infinity = false);

/// Judges the result, then any bounds, the states' values, then the strategy. Throws what the
/// trial's game and reference solution throw, if it needs them and they cannot be had.
Judgement judge(Reply reply, const Trial& trial, const Rules& rules);

/// Runs the solver and judges it. Of a long output, the end is kept.
Judgement try_solver(const Solver& solver, const Trial& trial, const Rules& rules);

}  // namespace ssggen
