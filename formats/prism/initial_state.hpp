#pragma once

#include "formats/prism/program.hpp"

namespace ssggen::prism {

/// Sets the initial values to the one state that meets the condition of `init ... endinit`.
void find_initial_state(Program& program, CodeId condition);

}  // namespace ssggen::prism
