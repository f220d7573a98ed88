#pragma once

#include "harness/running/solver.hpp"
#include "report/junit.hpp"

namespace ssggen {

/// How a solver did on one game.
struct TestOutcome {
  KnownGame known;
  Judgement judgement;
  /// The small game, if the failure was shrunk.
  std::string shrunk;
  std::uint32_t shrunk_states = 0;

  Record record() const;
  /// A wrong answer is a failure, and any other verdict but `ok` an error.
  JunitCase junit_case() const;
};

/// For people: a table of the failures, and the count of each verdict.
std::string test_summary(const std::vector<TestOutcome>& outcomes);

}  // namespace ssggen
