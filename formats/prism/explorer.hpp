#pragma once

#include "formats/prism/program.hpp"

namespace ssggen::prism {

/// The reachable states, numbered in the order in which they are found.
struct Exploration {
  StateTable states;
  /// The first states are the initial ones.
  std::uint32_t initial_count = 0;
  /// Each state's place in the order of exploring, which the members below follow.
  std::vector<std::uint32_t> places;
  Assembler assembler;
  /// A label that fails in some state is left out, for the question that uses it to report.
  Labels labels;
  std::vector<std::string> action_names;
};

Exploration explore(const Program& program, const ReadOptions& options, Findings& findings);

}  // namespace ssggen::prism
