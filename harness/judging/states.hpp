// Judging what a solver says of single states.
#pragma once

#include "harness/judging/reference.hpp"

namespace ssggen {

struct Fault {
  std::string detail;
  /// 0 if it is no matter of degree.
  double error = 0;
};

/// Each state that a play can come to must have a value. Of several wrong ones, it names the worst.
std::optional<Fault> fault_in_values(const std::vector<StateAnswers::Value>& values,
                                     const ReferenceSolution& reference, const Rules& rules);

/// Each player's choices must secure the value of every state against any reply.
std::optional<Fault> fault_in_strategy(const std::vector<StateAnswers::Choice>& choices,
                                       const ReferenceSolution& reference, const Rules& rules);

}  // namespace ssggen
