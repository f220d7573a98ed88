#pragma once

#include "formats/prism/syntax.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen::prism {

/// Fills `syntax` from its source. Reward blocks are checked and dropped.
void parse_model(Syntax& syntax, const Monitor& monitor);

}  // namespace ssggen::prism
