#pragma once

#include "harness/testing/bug_report.hpp"
#include "report/junit.hpp"

namespace ssggen {

/// How a solver did on one game.
struct TestOutcome {
  std::string name;
  std::string property;
  Judgement judgement;
  /// If the failure was shrunk.
  std::optional<BugReport> shrunk;

  Record record() const;
  /// A wrong answer is a failure, and any other verdict but `ok` an error.
  JunitCase junit_case() const;
};

/// "6 ok, 0 wrong" and so on.
std::string verdict_counts(const Counters& verdicts);
/// The game with its size, and the disguises that it needs.
std::string report_text(const BugReport& report);

/// For people: a record for each outcome that is not `ok`.
std::vector<Record> failure_records(const std::vector<TestOutcome>& outcomes);
/// "9 games: 6 ok, 3 wrong" and so on.
std::string verdict_line(const std::vector<TestOutcome>& outcomes);
/// For a terminal: a table of the failures, and the count of each verdict.
std::string test_summary(const std::vector<TestOutcome>& outcomes);

}  // namespace ssggen
