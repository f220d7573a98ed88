// The actions that make a block an SCC, and give its states their verdicts.
#pragma once

#include "generator/tailoring/sketch.hpp"

namespace ssggen::tailoring {

/// `mec_sizes` are the block's. The SCC's level must be complete.
void add_cycle(Sketch& sketch, std::uint32_t scc, std::span<const std::uint32_t> mec_sizes);

}  // namespace ssggen::tailoring
