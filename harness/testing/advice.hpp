// What is worth telling while the runs go on. Most failures of a first try are mistakes in the
// set-up.
#pragma once

#include <set>

#include "harness/testing/outcome.hpp"

namespace ssggen {

class Adviser {
 public:
  explicit Adviser(std::function<void(const std::string&)> tell) : tell_(std::move(tell)) {}

  /// Takes the outcomes in their order, from one thread at a time.
  void see(const TestOutcome& outcome);
  /// For fewer games than it waits for.
  void finish();

 private:
  void advise_on_first_games();

  std::function<void(const std::string&)> tell_;
  std::vector<TestOutcome> first_;
  std::set<std::string> told_;
};

}  // namespace ssggen
