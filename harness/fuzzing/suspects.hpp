// Guesses at the causes of failures, without any further run. triage.hpp has the evidence.
#pragma once

#include <bitset>
#include <string>
#include <vector>

#include "cases/swarm.hpp"

namespace ssggen {

/// The shapes and disguises of a run, by their places in the two tables.
using Traits = std::bitset<128>;

Traits traits_of(const cases::Swarm& swarm);

struct FailedRun {
  /// Failures of different kinds are never in one group.
  std::string kind;
  Traits traits;
};

struct FailureGroup {
  /// The names of the traits that set it apart; none if no trait does.
  std::vector<std::string> cause;
  /// Indices of failures, in ascending order.
  std::vector<std::size_t> members;
};

std::vector<FailureGroup> group_failures(const std::vector<FailedRun>& failures,
                                         const std::vector<Traits>& passed);

/// The disguise that most failures have, and that stands out most from the passed runs; else null.
const cases::Disguise* disguise_of_most(const std::vector<FailedRun>& failures,
                                        const std::vector<Traits>& passed);

}  // namespace ssggen
