#pragma once

#include "cases/swarm.hpp"
#include "harness/testing/outcome.hpp"

namespace ssggen {

struct FuzzRun {
  std::uint64_t number = 0;
  cases::Swarm swarm;
  std::uint32_t states = 0;
  TestOutcome outcome;
  /// For a failure: the disguises that its fault needs; else the shapes and disguises that set it
  /// apart.
  std::vector<std::string> cause;
  /// The run that has the report of its fault.
  std::uint64_t reported_run = 0;
  /// False if it is only guessed to have that fault.
  bool is_confirmed = false;
  /// For one failure of each fault, shrunk or not.
  std::optional<BugReport> report;

  Record record() const;
};

}  // namespace ssggen
