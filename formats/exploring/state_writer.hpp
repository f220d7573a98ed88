// From a state's choices to its player and its actions, whichever way the choices were found.
#pragma once

#include "formats/exploring/program.hpp"
#include "formats/expressions/decider.hpp"

namespace ssggen::symbolic {

struct Choice {
  /// The first of those that move together.
  std::uint32_t command;
  std::uint32_t label;
  IndexRange branches;
};

/// Throws InputError unless one player has them all. `where(command)` names the place and the
/// state.
std::uint32_t owner_of(const Program& program, std::span<const Choice> choices,
                       const std::function<std::string(std::uint32_t)>& where);

void note_deadlock(const Program& program, const Valuation& values, Findings& findings);

/// As in PRISM, choices with the same label and the same distribution count once, and a Markov
/// chain takes each of its choices alike.
class StateWriter {
 public:
  StateWriter(const Program& program, Assembler& assembler)
      : program_(program), assembler_(assembler) {}

  /// Each choice's branches ascend by successor.
  void add_state(std::uint32_t player, std::span<const Choice> choices,
                 std::span<const Branch> branches);

 private:
  std::span<const Branch> branches_of(const Choice& choice) const {
    return branches_.subspan(choice.branches.first, choice.branches.size());
  }
  bool may_repeat(std::span<const Choice> choices) const;
  void add_choice(const Choice& choice);
  void add_average_of(std::span<const Choice> choices);
  bool are_alike(const Choice& left, const Choice& right) const;
  void add_distinct(std::span<const Choice> choices);

  const Program& program_;
  Assembler& assembler_;
  std::span<const Branch> branches_;
  // Members only so that their memory is reused.
  std::vector<Branch> averaged_;
  std::vector<std::uint32_t> labels_;
  std::vector<std::pair<std::uint64_t, std::uint32_t>> fingerprints_;
  std::vector<std::uint8_t> is_repeated_;
};

/// Gives the arena its variables and the program's names and labels. A label that fails in some
/// state is left out, for the property that uses it to report.
void add_names(const Program& program, StateTable states, Decider& decider, Arena& arena);

}  // namespace ssggen::symbolic
