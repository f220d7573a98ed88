// What the explorer runs: variables, guarded commands, and the vectors that synchronise those. The
// reader of each modelling language makes one.
#pragma once

#include <functional>

#include "formats/expressions/code.hpp"
#include "formats/model_type.hpp"
#include "formats/reading/model.hpp"

namespace ssggen::symbolic {

struct Assignment {
  std::uint32_t variable;
  /// `none` stands for the constant.
  CodeId value;
  std::int32_t constant = 0;
  /// It is made only where this holds, as for one element of an array. `none` stands for true.
  CodeId condition = none;
  /// It reads what the lower levels of all commands that move together have written.
  std::uint32_t level = 0;
};

struct Update {
  /// `none` stands for 1.
  CodeId probability;
  IndexRange assignments;
};

struct Command {
  std::uint32_t module_index;
  /// `none` if it moves alone and has no label.
  std::uint32_t sync_vector;
  /// `none` if no player lists it.
  std::uint32_t player;
  std::uint32_t offset;
  CodeId guard;
  IndexRange updates;
};

/// So many modules move together, each by one of its commands that name this vector.
struct SyncVector {
  std::uint32_t modules;
  /// Into the action names, or `none`.
  std::uint32_t action;
};

struct Label {
  std::string name;
  CodeId condition;
};

struct Program {
  const Source& source;
  ModelType type;
  /// Where messages about the model as a whole point to.
  std::uint32_t offset = 0;
  Code code;

  std::vector<Variable> variables;
  Valuation initial_values;
  /// If there is one, it stands in for those values.
  CodeId initial_condition = none;
  std::uint32_t initial_offset = 0;
  /// They pass values from level to level, and are no part of a state. Their numbers follow those
  /// of the variables.
  std::vector<Variable> transients;
  Valuation transient_defaults;
  std::uint32_t levels = 1;

  /// Module by module, in the file's order.
  std::vector<Command> commands;
  std::vector<Update> updates;
  std::vector<Assignment> assignments;
  std::vector<SyncVector> sync_vectors;
  std::vector<std::string> action_names;
  std::vector<std::string> player_names;
  std::vector<Label> labels;

  /// For rewards that go by commands: it gives a choice its label from the commands that move
  /// together, in place of the vector's action. Choices with different labels are never merged.
  std::function<std::uint32_t(std::span<const std::uint32_t>)> label_of_team;
  /// A chain that has rewards remembers the labels of the choices that it averages. Their blends
  /// are numbered from here; see ActionLabels.
  std::optional<std::uint32_t> first_blend;

  std::uint32_t action_of(std::uint32_t command) const {
    const std::uint32_t vector = commands[command].sync_vector;
    return vector == none ? none : sync_vectors[vector].action;
  }
  std::uint32_t label_of(std::span<const std::uint32_t> team) const {
    return label_of_team ? label_of_team(team) : action_of(team[0]);
  }
  std::string initial_place() const { return source.place(initial_offset); }
};

}  // namespace ssggen::symbolic
