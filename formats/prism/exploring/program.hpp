// A model with its names resolved and its modules renamed: what the explorer runs.
#pragma once

#include "formats/prism/expressions/code.hpp"
#include "formats/reading/model.hpp"

namespace ssggen::prism {

struct Assignment {
  std::uint32_t variable;
  /// `none` stands for the constant.
  CodeId value;
  std::int32_t constant = 0;
};

struct Update {
  /// `none` stands for 1.
  CodeId probability;
  IndexRange assignments;
};

struct Command {
  std::uint32_t module_index;
  /// `none` if it has no label.
  std::uint32_t action;
  /// `none` if no player lists it.
  std::uint32_t player;
  std::uint32_t offset;
  CodeId guard;
  IndexRange updates;
};

struct Label {
  std::string name;
  CodeId condition;
};

struct Program {
  const Syntax& syntax;
  Code code;
  std::vector<Variable> variables;
  Valuation initial_values;
  /// Of `init ... endinit`, which then stands in for those values; else `none`.
  CodeId initial_condition = none;
  /// Module by module, in the file's order.
  std::vector<Command> commands;
  std::vector<Update> updates;
  std::vector<Assignment> assignments;
  /// For each action, how many modules must take part.
  std::vector<std::uint32_t> modules_of_action;
  std::vector<std::string> action_names;
  std::vector<Label> labels;

  std::string initial_place() const {
    return syntax.source.place(syntax.nodes[syntax.initial_condition].offset);
  }
};

/// Parses the commands, and checks all names and types. Throws InputError. With `only`, an
/// ascending list, it leaves all other commands out.
Program link_program(Syntax& syntax, const ReadContext& context,
                     const std::vector<std::uint32_t>* only = nullptr);

}  // namespace ssggen::prism
