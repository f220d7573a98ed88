// Commands of the form `[a] s=3 -> 0.5:(s'=4) + 1/2:(s'=7);`, scanned straight into arrays.
#pragma once

#include <optional>

#include "core/assembler.hpp"
#include "formats/prism/syntax/syntax.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen::prism {

/// Command by command, in the file's order, with states by the variable's value.
struct FlatCommands {
  std::vector<State> sources;
  /// Into `samples`.
  std::vector<std::uint32_t> kinds;
  std::vector<Transition> first_transition{0};
  std::vector<State> successors;
  std::vector<ProbabilityId> probabilities;
  /// The first command of each label in each module, which stands for the others in linking.
  std::vector<std::uint32_t> samples;
  State least_successor = none;
  State greatest_state = 0;
};

/// Nothing unless every command has that form, with positive probabilities.
std::optional<FlatCommands> scan_flat_commands(const Syntax& syntax, std::string_view variable,
                                               NumberTable& numbers, const Monitor& monitor);

}  // namespace ssggen::prism
