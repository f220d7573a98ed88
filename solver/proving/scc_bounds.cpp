// Bounds for one SCC, by the cheapest of three methods that gets them close enough.
//
// Why it is right. The lower bound is the value of the game with a cost per step: without the cost,
// a Bellman step raises each number, so the rule for lower bounds holds strictly and nothing can
// hold the play. For the upper bound, Minimizer keeps the strategy from that game, which can only
// raise the value. Merging the end components that are left changes no value and makes every play
// end, so a bonus per step gives finite values, which a step without it lowers; inside a merged
// component they tie. If the two are too far apart, the tilt shrinks; if that fails, wider numbers
// or fractions take over. Each method only proposes: its bounds count once BoundCheck has accepted
// them.
//
// For rewards the tilted games need a unit that their values fit in, which grows until they do. A
// step is monotone and grows at most in proportion, so the exits pass on no more than their
// relative gap.
#include "solver/proving/scc_bounds.hpp"

#include <cmath>

#include "solver/bound_check.hpp"
#include "solver/proving/refinement.hpp"
#include "solver/proving/slow_chain.hpp"
#include "solver/proving/tilted_bounds.hpp"
#include "solver/strategies/strategy_iteration.hpp"
#include "support/assert.hpp"

namespace ssggen {
namespace {

void round_exact_bounds(const Subgame& game, SccBounds& bounds) {
  for (const State state : game.inner()) {
    const Rational& lower = bounds.exact_lower[state];
    const Rational& upper = bounds.exact_upper[state];
    if (game.has_rewards()) {
      const ScaledBounds rounded = ScaledBounds::around(lower, upper);
      std::tie(bounds.lower[state], bounds.upper[state], bounds.exponents[state]) =
          std::tie(rounded.lower, rounded.upper, rounded.exponent);
    } else {
      bounds.lower[state] = fixed_below(lower);
      bounds.upper[state] = fixed_above(upper);
    }
  }
}

void tighten_exactly(const SccRequest& request, SccBounds& bounds) {
  const Subgame& game = request.game;
  const auto solve_from = [&](std::vector<Fixed> SccBounds::*bound, Choices& choices) {
    auto values = exit_values(game, bounds, bound);
    bounds.rounds += iterate_strategies(game, choices, values, Rational(0), request.monitor).chains;
    return values;
  };
  bounds.exact_lower = solve_from(&SccBounds::lower, bounds.choices);
  Choices for_upper = bounds.choices;
  const bool exits_are_exact = widest_gap(bounds, game.exits()) == 0;
  bounds.exact_upper =
      exits_are_exact ? bounds.exact_lower : solve_from(&SccBounds::upper, for_upper);
  const bool are_sound =
      BoundCheck(game, bounds.exact_lower).are_lower_bounds(0, bounds.choices, request.monitor) &&
      BoundCheck(game, bounds.exact_upper).are_upper_bounds(1, for_upper, request.monitor);
  SSGGEN_ASSERT(are_sound);
  round_exact_bounds(game, bounds);
  for (const State state : game.inner()) {
    if (!game.is_maximizer(state)) bounds.choices[state] = for_upper[state];
  }
}

void tighten_probabilities(const SccRequest& request, SccBounds& bounds) {
  const Subgame& game = request.game;
  const Fixed widest = widest_gap(bounds, game.exits()) + request.allowance;
  const Tilting tilting{.first_tilt = usual_tilt(request), .is_close = [&](const SccBounds& found) {
                          return widest_gap(found, game.inner()) <= widest;
                        }};
  if (tighten_by_tilting(request, tilting, bounds) == TiltingResult::proved) return;
  bounds.needed_more_precision = true;
  const bool has_no_choice = game.graph.action_count() == game.inner_count;
  if (!has_no_choice || request.needs_certificate || !tighten_slow_chain(request, bounds))
    tighten_exactly(request, bounds);
}

/// Of the step rewards and exits that are not 0.
int least_exponent(const Subgame& game, const SccBounds& bounds, int greatest) {
  int least = greatest;
  const auto add = [&](int exponent) {
    least = exponent == exponent_of_zero ? least : std::min(least, exponent);
  };
  for (const StepReward* reward : game.rewards) add(reward->bounds.exponent);
  for (const State exit : game.exits()) add(bounds.exponents[exit]);
  return least;
}

void tighten_rewards(const SccRequest& request, SccBounds& bounds) {
  constexpr int bits_per_try = 24;
  constexpr int most_tries = 4;
  const Subgame& game = request.game;
  if (game.inner_count == 1) return tighten_exactly(request, bounds);
  // The first factor covers the rounding of these doubles.
  const double widest =
      (1 + 1e-12) * widest_relative_gap(bounds, game.exits()) + double_of(request.allowance);
  const auto is_close = [&](const SccBounds& found) {
    return widest_relative_gap(found, game.inner()) <= widest;
  };

  // Room for 2^12 steps, and up to 2^24 if the smallest numbers can spare the digits.
  const int greatest = least_unit(game, bounds);
  const int least = least_exponent(game, bounds, greatest);
  int unit = greatest + std::clamp(64 - (greatest - least), 12, 24);
  TiltingResult result = TiltingResult::out_of_range;
  for (int tries = 0; result == TiltingResult::out_of_range && tries < most_tries; ++tries) {
    unit += tries > 0 ? bits_per_try : 0;
    SccBounds in_unit = bounds;
    in_unit.move_to_unit(unit);
    // The tilt follows the smallest step reward or exit. It may be 2^6 times that for
    // probabilities, since the value grows with the steps as the error does.
    result = tighten_by_tilting(
        request, {unit, shifted_down(usual_tilt(request), unit - least - 6), is_close}, in_unit);
    bounds.choices = in_unit.choices;
    bounds.rounds = in_unit.rounds;
    if (result != TiltingResult::proved) continue;
    bounds = std::move(in_unit);
    return;
  }

  bounds.needed_more_precision = true;
  if (result != TiltingResult::out_of_range && tighten_in_steps(request, unit, bounds)) {
    round_exact_bounds(game, bounds);
    if (is_close(bounds)) return;
  }
  tighten_exactly(request, bounds);
}

}  // namespace

void SccBounds::move_to_unit(int unit) {
  for (const State state : IndexRange{0, size32(exponents)}) {
    const ScaledBounds rounded = scaled(state);
    lower[state] = rounded.lower_in(unit);
    upper[state] = rounded.upper_in(unit);
    exponents[state] = unit;
  }
}

double widest_relative_gap(const SccBounds& bounds, IndexRange states) {
  double widest = 0;
  for (const State state : states) widest = std::max(widest, relative_gap(bounds.scaled(state)));
  return widest;
}

int least_unit(const Subgame& game, const SccBounds& bounds) {
  int unit = negligible_exponent;
  for (const StepReward* reward : game.rewards) unit = std::max(unit, reward->bounds.exponent);
  for (const State exit : game.exits()) unit = std::max(unit, bounds.exponents[exit]);
  return unit;
}

std::vector<Rational> exit_values(const Subgame& game, const SccBounds& bounds,
                                  std::vector<Fixed> SccBounds::*bound) {
  std::vector<Rational> values(game.inner_count);
  for (const State exit : game.exits())
    values.emplace_back(
        rational_of((bounds.*bound)[exit], game.has_rewards() ? bounds.exponents[exit] : 0));
  return values;
}

Fixed widest_gap(const SccBounds& bounds, IndexRange states) {
  Fixed widest = 0;
  for (const State state : states)
    widest = std::max(widest, bounds.upper[state] - bounds.lower[state]);
  return widest;
}

void tighten(const SccRequest& request, SccBounds& bounds) {
  const Subgame& game = request.game;
  game.has_rewards() ? tighten_rewards(request, bounds) : tighten_probabilities(request, bounds);
  for (const State state : game.inner()) {
    SSGGEN_ASSERT(bounds.lower[state] <= bounds.upper[state]);
    for (const Fixed bound : {bounds.lower[state], bounds.upper[state]})
      SSGGEN_ASSERT(within_range(game, bound) == bound);
    SSGGEN_ASSERT(game.graph.actions(state).contains(bounds.choices[state]));
  }
}

}  // namespace ssggen
