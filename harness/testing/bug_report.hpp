// A folder to attach to a bug report: a small game, its values and certificate, a drawing, the
// command and the solver's output.
#pragma once

#include "harness/judging/case_trial.hpp"

namespace ssggen {

/// How each report's README.txt starts.
constexpr std::string_view report_opening = "Found by ssggen ";

constexpr double default_shrink_seconds = 120;

struct BugReport {
  std::filesystem::path model;
  Game game;
  /// The disguises without which the solver does not fail on it.
  std::vector<std::string> needs;
  /// What is wrong on it.
  std::string detail;
  /// Of the solver's last run on it.
  Judgement judgement;
};

struct BugReporter {
  /// Shrinks for as long as the solver fails in the same way. `worn` are the disguises that the
  /// case was given.
  BugReport report(const std::string& name, cases::TestCase test,
                   const std::vector<const cases::Disguise*>& worn, const Format& format,
                   Judgement failure) const;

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
};

}  // namespace ssggen
