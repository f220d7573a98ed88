// A folder to attach to a bug report: a small game, its values and certificate, a drawing, the
// command and the solver's output.
#pragma once

#include "harness/judging/case_trial.hpp"

namespace ssggen {

/// How each report's README.txt starts.
constexpr std::string_view report_opening = "Found by ssggen ";

constexpr double default_shrink_seconds = 120;

struct BugReport {
  /// Empty if its files were not kept.
  std::filesystem::path model;
  Game game;
  /// The disguises without which the solver does not fail on it.
  std::vector<std::string> needs;
  /// What is wrong on it.
  std::string detail;
  /// Of the solver's last run on it.
  Judgement judgement;
};

/// A failure with the smallest case that shows it.
struct ShrunkFailure {
  cases::TestCase test;
  /// Of the solver's run on it.
  Judgement judgement;
  /// The disguises without which the solver does not fail on it.
  std::vector<const cases::Disguise*> needs;
  bool has_shrunk = false;
  bool is_cut_short = false;
};

/// True for the same kind of failure, with at least a hundredth of the error. A much smaller error
/// is likely to have another cause.
bool fails_alike(const Judgement& again, const Judgement& failure);

struct BugReporter {
  /// Shrinks for as long as the solver fails in the same way. `worn` are the disguises that the
  /// case was given.
  ShrunkFailure shrink(cases::TestCase test, const std::vector<const cases::Disguise*>& worn,
                       const Format& format, const Judgement& failure) const;
  BugReport report(const std::string& name, const ShrunkFailure& shrunk,
                   const Format& format) const;

  /// The rules for another run of a case that has failed so. A solver that hangs on it must not use
  /// up all the time.
  Rules hurried_after(const Judgement& failure) const;

  /// For a game from files. If it fails only as they spell it, they are copied in place of a small
  /// game. `swarm` is the run of the fuzzer that they hold, if they do.
  BugReport report(const Trial& trial, const std::optional<cases::Swarm>& swarm,
                   std::optional<Dialect> dialect, const Judgement& failure) const;

  const Solver& solver;
  Rules rules;
  /// For each failure. With 0, the solver is not started.
  double seconds;
  /// Each report gets a new folder in it.
  std::filesystem::path output;
  /// Moves the reports of earlier runs aside. That happens once, before the first new report.
  Lazy<bool> room;
};

}  // namespace ssggen
