#include "formats/prism/initial_state.hpp"

namespace ssggen::prism {
namespace {

/// Counts through all valuations like an odometer; false when it is back at the first.
bool advance(Valuation& values, const std::vector<Variable>& ranges) {
  for (std::size_t index = 0; index < values.size(); ++index) {
    if (values[index] < ranges[index].high) {
      ++values[index];
      return true;
    }
    values[index] = ranges[index].low;
  }
  return false;
}

}  // namespace

void find_initial_state(Program& program, Decider& decider, CodeId condition) {
  constexpr double most_candidates = 1e7;
  const Source& source = program.syntax.source;
  const std::uint32_t offset = program.syntax.nodes[program.syntax.initial_condition].offset;

  std::vector<Variable> ranges = program.variables;
  std::vector<Equality> equalities;
  program.code.collect_equalities(condition, equalities);
  for (const auto [variable, value] : equalities) {
    if (value >= ranges[variable].low && value <= ranges[variable].high)
      ranges[variable].low = ranges[variable].high = value;
  }
  Valuation values;
  double candidates = 1;
  for (const Variable& range : ranges) {
    values.push_back(range.low);
    candidates *= 1.0 + range.high - range.low;
  }
  if (candidates > most_candidates)
    source.fail_at(offset,
                   "the initial condition leaves too much open; give each variable its value");

  int found = 0;
  do {
    if (!decider.holds(condition, {values.data()})) continue;
    program.initial_values = values;
    ++found;
  } while (found < 2 && advance(values, ranges));
  if (found != 1)
    source.fail_at(offset, "a game has one initial state, and this condition has {}",
                   found == 0 ? "none" : "several");
}

}  // namespace ssggen::prism
