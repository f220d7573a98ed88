// A game's components and slow states, as rows for programs and as tables for people.
#pragma once

#include "harness/inspecting/interior.hpp"
#include "report/table.hpp"
#include "support/record.hpp"

namespace ssggen {

enum class ComponentKind : std::uint8_t { mec, scc };

inline const Components& components_of(const GameInterior& interior, ComponentKind kind) {
  return kind == ComponentKind::mec ? interior.mecs : interior.sccs;
}

/// Such as `x=1,done=false`; its number if the model has no variables.
std::string state_in_variables(const Game& game, State state);

/// All rows have the same fields, so that they fit one CSV file. Those of the other kind are
/// optional.
Record component_row(const GameInterior& interior, ComponentKind kind, std::uint32_t number);
Record slow_state_row(const GameInterior& interior, const SlowState& slow);
Record interior_columns();

/// Of the largest components only.
Table component_table(const GameInterior& interior, ComponentKind kind, std::size_t most_rows);
Table slow_state_table(const GameInterior& interior);

}  // namespace ssggen
