#pragma once

#include "solver/task.hpp"

namespace ssggen {

struct StepBoundedResult {
  /// On the answer to the property, for every state.
  std::function<Bounds(State)> answer_at;
  /// The best first actions.
  std::vector<Action> choices;
  std::uint64_t iterations = 0;
  std::optional<bool> holds;
};

/// For an objective with a step bound. Throws Timeout past the deadline.
StepBoundedResult solve_step_bounded(const GameData& game, const SolveOptions& options);

}  // namespace ssggen
