#pragma once

#include "corpus/running/solver.hpp"

namespace ssggen {

struct TestOutcome {
  KnownGame known;
  Judgement judgement;
  /// The small game, if the failure was shrunk.
  std::string shrunk;
  std::uint32_t shrunk_states = 0;
};

/// A wrong answer is a failure, and any other verdict but `ok` an error.
std::string junit_report(const std::string& solver, const std::vector<TestOutcome>& outcomes);

}  // namespace ssggen
