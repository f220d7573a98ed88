#pragma once

#include "formats/exploring/program.hpp"

namespace ssggen::symbolic {

/// The reachable states of any program, in the order of their values.
Arena explore(const Program& program, const ReadOptions& options, Findings& findings);

}  // namespace ssggen::symbolic
