// The variables and labels that are written with a game, beside its states' numbers and "target".
#pragma once

#include "core/game_data.hpp"
#include "ssggen/formats.hpp"

namespace ssggen {

/// Empty unless the options or the arena ask for names. Each name is one that PRISM and Storm take.
class WrittenNames {
 public:
  WrittenNames() = default;
  WrittenNames(const Game& game, const WriteOptions& options);

  std::int32_t value(State state, std::uint32_t variable) const {
    return table_->value(state, variable);
  }
  std::string text_of(std::uint32_t variable, std::int32_t value) const {
    return variables[variable].text_of(value);
  }

  /// Their ranges are those of their values.
  std::vector<Variable> variables;
  std::vector<std::pair<std::string, const StateSet*>> labels;
  /// For a variable that holds each state's number. It is the first one, if that does so.
  std::string state_number = "s";

 private:
  const StateTable* table_ = nullptr;
};

}  // namespace ssggen
