#pragma once

#include "formats/prism/exploring/program.hpp"

namespace ssggen::prism {

/// The reachable states of any program, in the order of their values.
Arena explore(const Program& program, const ReadOptions& options, Findings& findings);

}  // namespace ssggen::prism
