#include "formats/prism/flat_followers.hpp"

namespace ssggen::prism {

Followers::Followers(const std::vector<Variable>& variables, const FlatCommands& commands)
    : variables_(variables),
      commands_(commands),
      width_(variables.size() - 1),
      rows_(width_ * (commands.greatest_state + 1)),
      has_row_(commands.greatest_state + 1, false) {}

bool Followers::are_well_formed() const {
  return std::ranges::all_of(commands_.tails, [&](const std::vector<FlatAssignment>& tail) {
    return std::ranges::all_of(tail, [&](const FlatAssignment& assignment) {
      const Variable& variable = variables_[assignment.variable];
      return variable.is_boolean == assignment.is_boolean && variable.low <= assignment.value &&
             assignment.value <= variable.high;
    });
  });
}

bool Followers::assign(State state, std::span<const std::int32_t> values) {
  if (has_row_[state]) return std::ranges::equal(row_of(state), values);
  has_row_[state] = true;
  std::ranges::copy(values, row_of(state).begin());
  return true;
}

bool Followers::start_with(const Valuation& values) {
  return assign(static_cast<State>(values[0]), std::span(values).subspan(1));
}

bool Followers::follow(State source, Transition transition) {
  next_.assign(row_of(source).begin(), row_of(source).end());
  for (const FlatAssignment& assignment : commands_.tails[commands_.tail_of[transition]])
    next_[assignment.variable - 1] = assignment.value;
  return assign(commands_.successors[transition], next_);
}

void Followers::get(State state, Valuation& values) const {
  values.resize(width_ + 1);
  values[0] = static_cast<std::int32_t>(state);
  std::copy_n(rows_.data() + state * width_, width_, values.begin() + 1);
}

}  // namespace ssggen::prism
