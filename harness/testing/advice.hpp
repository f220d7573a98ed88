// Advice while the runs go on. Most failures of a first try are mistakes in the set-up.
#pragma once

#include <set>

#include "harness/batch/frontend.hpp"
#include "harness/testing/outcome.hpp"

namespace ssggen {

class Adviser {
 public:
  Adviser(const Solver& solver, Frontend& frontend) : solver_(solver), frontend_(frontend) {}

  /// Takes the outcomes in their order, from one thread at a time.
  void see(const TestOutcome& outcome);
  /// For fewer games than it waits for.
  void finish();

 private:
  void advise_on_first_games();

  const Solver& solver_;
  Frontend& frontend_;
  std::vector<TestOutcome> first_;
  std::set<std::string> told_;
};

}  // namespace ssggen
