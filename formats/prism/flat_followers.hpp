// The followers of a flat model: further variables, whose values the first variable determines.
#pragma once

#include "core/state_table.hpp"
#include "formats/prism/syntax/flat_commands.hpp"

namespace ssggen::prism {

class Followers {
 public:
  /// `variables` starts with the one that numbers the states.
  Followers(const std::vector<Variable>& variables, const FlatCommands& commands);

  /// False if an assignment has the wrong type, or leaves its variable's range.
  bool are_well_formed() const;

  // Each of these is false if the state has been given other values before.
  bool start_with(const Valuation& values);
  /// The source must have its values.
  bool follow(State source, Transition transition);

  /// Fills in all variables.
  void get(State state, Valuation& values) const;

 private:
  std::span<std::int32_t> row_of(State state) { return {rows_.data() + state * width_, width_}; }
  bool assign(State state, std::span<const std::int32_t> values);

  const std::vector<Variable>& variables_;
  const FlatCommands& commands_;
  std::size_t width_;
  std::vector<std::int32_t> rows_;
  StateSet has_row_;
  Valuation next_;
};

}  // namespace ssggen::prism
