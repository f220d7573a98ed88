#pragma once

#include "harness/running/solver.hpp"

namespace ssggen {

struct ShrunkFailure {
  std::filesystem::path model;
  std::uint32_t states = 0;
};

/// Shrinks a game on which the solver is wrong or crashes, for at most `seconds`. Then fills
/// `folder` with the game, its value and certificate, a drawing, the command and the solver's
/// output.
ShrunkFailure write_bug_report(const OutsideSolver& solver, const KnownGame& failed,
                               const Judgement& failure, const Rules& rules, double seconds,
                               const std::filesystem::path& folder);

}  // namespace ssggen
