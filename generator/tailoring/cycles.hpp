// The actions that make a planned SCC strongly connected, and give its states their value classes.
#pragma once

#include "generator/tailoring/sketch.hpp"

namespace ssggen::tailoring {

/// `mec_sizes` are those of the SCC's MECs. The SCC's level must be complete.
void add_cycle(Sketch& sketch, std::uint32_t scc, std::span<const std::uint32_t> mec_sizes);

}  // namespace ssggen::tailoring
