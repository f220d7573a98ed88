// The two tilted games, solved to any number of digits with numbers that have 36.
//
// Why it is right. Given rough values, add to each step reward the successors' expected rough
// value, and take away the state's own. Along any play those terms cancel, so the new game's values
// are the errors of the rough ones. They are small, and so can be found in a far smaller unit, with
// a tilt to match. A step reward that is huge in that unit belongs to an action that its owner
// avoids, and is cut off. The sums are kept in fractions, and BoundCheck judges them in the end.
#include "solver/proving/refinement.hpp"

#include <cmath>

#include "solver/bound_check.hpp"
#include "solver/expectation.hpp"
#include "solver/proving/quotient.hpp"
#include "solver/proving/tilted_game.hpp"

namespace ssggen {
namespace {

/// The errors of one step then leave room for about 10^8 expected steps.
constexpr int bits_per_step = 80;

/// Corrects the inner values, whose errors are below 2^unit. `direction` is the sign of the tilt.
bool correct_values(const Subgame& game, int direction, int unit, std::vector<Rational>& values,
                    Choices& choices, ChainContext& context, std::uint64_t& rounds) {
  TiltedGame errors{.game = game,
                    .tilt = direction * smallest_tilt(game),
                    .values = std::vector<Fixed>(game.graph.state_count(), 0),
                    .choices = choices};
  for (const State state : game.inner()) {
    context.monitor.check();
    for (const Action action : game.graph.actions(state))
      errors.rewards.push_back(fixed_in(expectation(game, action, values) - values[state], unit));
  }
  if (!solve_tilted(errors, context, rounds) || std::ranges::count(errors.choices, none) > 0)
    return false;
  choices = errors.choices;
  for (const State state : game.inner()) values[state] += rational_of(errors.values[state], unit);
  return true;
}

/// True if errors of 2^unit are within the allowance, even for the smallest inner value.
bool has_enough_digits(const SccRequest& request, const std::vector<Rational>& values, int unit) {
  const int needed = unit - std::ilogb(std::max(double_of(request.allowance), 1e-36)) + 4;
  return needed <= negligible_exponent ||
         std::all_of(values.begin(), values.begin() + request.game.inner_count,
                     [&](const Rational& value) { return exponent_above(value) >= needed; });
}

void keep_within_range(const Subgame& game, std::vector<Rational>& values) {
  for (Rational& value : values) {
    if (sgn(value) == -static_cast<int>(game.reward_sign)) value = 0;
  }
}

}  // namespace

bool tighten_in_steps(const SccRequest& request, int unit, SccBounds& bounds) {
  const Subgame& game = request.game;
  ChainContext context{request.monitor};
  std::vector<Rational> lower = exit_values(game, bounds, &SccBounds::lower);
  int error_unit = unit;
  for (; !has_enough_digits(request, lower, error_unit) || error_unit == unit;
       error_unit -= bits_per_step) {
    if (!correct_values(game, -1, error_unit, lower, bounds.choices, context, bounds.rounds))
      return false;
  }

  std::vector<Rational> upper = exit_values(game, bounds, &SccBounds::upper);
  std::copy_n(lower.begin(), game.inner_count, upper.begin());
  Quotient quotient(game, Predecessors(game.graph), game.inner_states(), bounds.choices,
                    request.monitor);
  std::vector<Rational> merged = quotient.game.gather(upper);
  for (int present = unit; present > error_unit; present -= bits_per_step) {
    if (!correct_values(quotient.game, 1, present, merged, quotient.first_guess, context,
                        bounds.rounds))
      return false;
  }
  for (const State state : game.inner()) upper[state] = merged[quotient.class_of[state]];

  keep_within_range(game, lower);
  keep_within_range(game, upper);
  if (!BoundCheck(game, lower).are_lower_bounds(0, bounds.choices, request.monitor) ||
      !BoundCheck(game, upper).are_upper_bounds(0, bounds.choices, request.monitor))
    return false;
  bounds.exact_lower = std::move(lower);
  bounds.exact_upper = std::move(upper);
  return true;
}

}  // namespace ssggen
