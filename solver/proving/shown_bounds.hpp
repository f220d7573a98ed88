#pragma once

#include "solver/proving/prover.hpp"
#include "solver/task.hpp"

namespace ssggen {

/// The prover's bounds on the game's own scale, with an estimate between them: a short decimal if
/// they are close, and else their middle.
Bounds shown_bounds(const Problem& problem, const Prover& prover, State state);

}  // namespace ssggen
