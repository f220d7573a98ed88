#include "solver/proving/scc_bounds.hpp"

#include "solver/bound_check.hpp"

namespace ssggen {

bool SccBounds::keep_if_sound(const Subgame& game, std::vector<Fixed> below,
                              std::vector<Fixed> above, int unit, Choices guess) {
  for (const State exit : game.exits()) {
    below[exit] = scaled(exit).lower_in(unit);
    above[exit] = scaled(exit).upper_in(unit);
  }
  if (!BoundCheck(game, below, unit).are_lower_bounds(0, guess) ||
      !BoundCheck(game, above, unit).are_upper_bounds(fixed_one, guess))
    return false;
  choices = std::move(guess);
  std::copy_n(below.begin(), game.inner_count, lower.begin());
  std::copy_n(above.begin(), game.inner_count, upper.begin());
  if (game.has_rewards()) std::fill_n(exponents.begin(), game.inner_count, unit);
  return true;
}

bool SccBounds::keep_if_sound(const Subgame& game, std::vector<Rational> below,
                              std::vector<Rational> above, Choices guess, const Monitor& monitor) {
  if (!BoundCheck(game, below).are_lower_bounds(0, guess, monitor) ||
      !BoundCheck(game, above).are_upper_bounds(1, guess, monitor))
    return false;
  choices = std::move(guess);
  for (const State state : game.inner()) {
    if (game.has_rewards()) {
      const ScaledBounds rounded = ScaledBounds::around(below[state], above[state]);
      std::tie(lower[state], upper[state], exponents[state]) =
          std::tie(rounded.lower, rounded.upper, rounded.exponent);
    } else {
      lower[state] = fixed_below(below[state]);
      upper[state] = fixed_above(above[state]);
    }
  }
  exact_lower = std::move(below);
  exact_upper = std::move(above);
  return true;
}

int least_unit(const Subgame& game, const SccBounds& bounds) {
  if (!game.has_rewards()) return 0;
  int unit = negligible_exponent;
  for (const StepReward* reward : game.rewards) unit = std::max(unit, reward->bounds.exponent);
  for (const State exit : game.exits()) unit = std::max(unit, bounds.exponents[exit]);
  return unit;
}

}  // namespace ssggen
