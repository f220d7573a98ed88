#pragma once

#include "harness/judging/rules.hpp"
#include "ssggen/solve.hpp"

namespace ssggen {

/// The proved bounds that a solver is judged by. They are tight enough for the rules.
struct ReferenceSolution {
  /// Each includes the one before. `certified` has the exact checker verify the bounds too.
  enum class Scope : std::uint8_t { initial_states, every_state, certified };

  /// Throws Timeout, or NotAchieved if the bounds stay too far apart.
  ReferenceSolution(Game solved, const Rules& rules, const Monitor& monitor,
                    Scope scope = Scope::every_state);

  Answer answer() const { return {solution.lower, solution.upper}; }
  Answer at(State state) const {
    return {solution.lower_bounds[state], solution.upper_bounds[state]};
  }

  Game game;
  Solution solution;
};

}  // namespace ssggen
