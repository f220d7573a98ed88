#pragma once

#include "formats/prism/program.hpp"

namespace ssggen::prism {

/// The reachable states, numbered in the order in which they are found.
struct Exploration {
  StateTable states;
  /// Each state's place in the order of exploring, which the members below follow.
  std::vector<std::uint32_t> places;
  Assembler assembler;
  std::vector<std::uint32_t> players;
  std::vector<bool> deadlocks;
};

Exploration explore(const Program& program, const ReadOptions& options, Findings& findings);

}  // namespace ssggen::prism
