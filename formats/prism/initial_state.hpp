#pragma once

#include "formats/prism/decider.hpp"
#include "formats/prism/program.hpp"

namespace ssggen::prism {

/// Sets the initial values to the one state that meets the condition of `init ... endinit`. Throws
/// InputError or EvaluationFault.
void find_initial_state(Program& program, Decider& decider, CodeId condition);

}  // namespace ssggen::prism
