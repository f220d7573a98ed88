// Loading is part of a run, so all solvers get the same file of a game where they can read it.
#pragma once

#include "harness/comparing/compared_solver.hpp"

namespace ssggen {

struct GivenInput {
  /// It does not keep the game in memory.
  Trial trial;
  /// The format, and whether the game was converted. Equal labels of one game mean the same file.
  std::string label;
  /// Of the files' contents.
  std::uint64_t hash = 0;
};

/// By solver. The file that most of them can read is preferred, and among those the game's own. A
/// command that does not say what it reads gets the game's own. `source` must have its answer.
std::vector<GivenInput> inputs_for(const SourceGame& source,
                                   const std::vector<ComparedSolver>& solvers, const Rules& rules);

}  // namespace ssggen
