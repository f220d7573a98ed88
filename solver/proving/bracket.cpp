// Bounds for one SCC, by the cheapest of three methods that gets them close enough.
//
// Why it is right. The lower bound is the value of the game with a cost per step: without the cost,
// each step gains, so the rule for lower bounds holds strictly and nothing can hold the play. For
// the upper bound, Minimizer keeps the strategy from that game, which can only raise the value.
// Merging the end components that are left changes no value and makes every play end, so a bonus
// per step gives finite values, which a step without it lowers; inside a merged component they tie.
// If the two are too far apart, the tilt shrinks; if that fails, wider numbers or fractions take
// over. Each method only proposes: its bounds count once BoundCheck has accepted them.
//
// For rewards the tilted games need a unit that their values fit in, which grows until they do. A
// step is monotone and grows at most in proportion, so the exits pass on no more than their
// relative gap.
#include "solver/proving/bracket.hpp"

#include <cmath>

#include "solver/bound_check.hpp"
#include "solver/proving/refinement.hpp"
#include "solver/proving/slow_chain.hpp"
#include "solver/proving/tilted_bracket.hpp"
#include "solver/strategies/strategy_iteration.hpp"
#include "support/assert.hpp"

namespace ssggen {
namespace {

void round_exact_bounds(const Subgame& game, Bracket& bracket) {
  for (const State state : game.inner()) {
    const Rational& lower = bracket.exact_lower[state];
    const Rational& upper = bracket.exact_upper[state];
    if (game.has_gains()) {
      const ScaledBounds bounds = ScaledBounds::around(lower, upper);
      std::tie(bracket.lower[state], bracket.upper[state], bracket.exponents[state]) =
          std::tie(bounds.lower, bounds.upper, bounds.exponent);
    } else {
      bracket.lower[state] = fixed_below(lower);
      bracket.upper[state] = fixed_above(upper);
    }
  }
}

void tighten_exactly(const BracketRequest& request, Bracket& bracket) {
  const Subgame& game = request.game;
  const auto solve_from = [&](std::vector<Fixed> Bracket::*bound, Choices& choices) {
    auto values = exit_values(game, bracket, bound);
    bracket.rounds +=
        iterate_strategies(game, choices, values, Rational(0), request.monitor).chains;
    return values;
  };
  bracket.exact_lower = solve_from(&Bracket::lower, bracket.choices);
  Choices for_upper = bracket.choices;
  const bool exits_are_exact = widest_gap(bracket, game.exits()) == 0;
  bracket.exact_upper =
      exits_are_exact ? bracket.exact_lower : solve_from(&Bracket::upper, for_upper);
  const bool are_sound =
      BoundCheck(game, bracket.exact_lower).are_lower_bounds(0, bracket.choices, request.monitor) &&
      BoundCheck(game, bracket.exact_upper).are_upper_bounds(1, for_upper, request.monitor);
  SSGGEN_ASSERT(are_sound);
  round_exact_bounds(game, bracket);
  for (const State state : game.inner()) {
    if (!game.is_maximizer(state)) bracket.choices[state] = for_upper[state];
  }
}

void tighten_chances(const BracketRequest& request, Bracket& bracket) {
  const Subgame& game = request.game;
  const Fixed widest = widest_gap(bracket, game.exits()) + request.allowance;
  const Tilting tilting{.first_tilt = usual_tilt(request), .is_close = [&](const Bracket& found) {
                          return widest_gap(found, game.inner()) <= widest;
                        }};
  if (tighten_by_tilting(request, tilting, bracket) == TiltingResult::proved) return;
  bracket.needed_more_precision = true;
  const bool has_no_choice = game.graph.action_count() == game.inner_count;
  if (!has_no_choice || request.needs_certificate || !tighten_slow_chain(request, bracket))
    tighten_exactly(request, bracket);
}

/// Of the gains and exits that are not 0.
int least_exponent(const Subgame& game, const Bracket& bracket, int greatest) {
  int least = greatest;
  const auto add = [&](int exponent) {
    least = exponent == exponent_of_zero ? least : std::min(least, exponent);
  };
  for (const Gain* gain : game.gains) add(gain->bounds.exponent);
  for (const State exit : game.exits()) add(bracket.exponents[exit]);
  return least;
}

void tighten_rewards(const BracketRequest& request, Bracket& bracket) {
  constexpr int bits_per_try = 24;
  constexpr int most_tries = 4;
  const Subgame& game = request.game;
  // The first factor covers the rounding of these doubles.
  const double widest =
      (1 + 1e-12) * widest_relative_gap(bracket, game.exits()) + double_of(request.allowance);
  const auto is_close = [&](const Bracket& found) {
    return widest_relative_gap(found, game.inner()) <= widest;
  };

  // Room for 2^12 steps, and up to 2^24 if the smallest numbers can spare the digits.
  const int greatest = least_unit(game, bracket);
  const int least = least_exponent(game, bracket, greatest);
  int unit = greatest + std::clamp(64 - (greatest - least), 12, 24);
  TiltingResult result = TiltingResult::out_of_range;
  for (int tries = 0; result == TiltingResult::out_of_range && tries < most_tries; ++tries) {
    unit += tries > 0 ? bits_per_try : 0;
    Bracket in_unit = bracket;
    in_unit.move_to_unit(unit);
    // Each step earns about as much as it is tilted for, so that needs less room than a chance.
    result = tighten_by_tilting(
        request, {unit, shifted_down(usual_tilt(request), unit - least - 6), is_close}, in_unit);
    bracket.choices = in_unit.choices;
    bracket.rounds = in_unit.rounds;
    if (result != TiltingResult::proved) continue;
    bracket = std::move(in_unit);
    return;
  }

  bracket.needed_more_precision = true;
  for (const int steps : {2, 5}) {
    if (result == TiltingResult::out_of_range || !tighten_in_steps(request, unit, steps, bracket))
      break;
    round_exact_bounds(game, bracket);
    if (is_close(bracket)) return;
  }
  tighten_exactly(request, bracket);
}

}  // namespace

void Bracket::move_to_unit(int unit) {
  for (const State state : IndexRange{0, size32(exponents)}) {
    const ScaledBounds bounds = scaled(state);
    lower[state] = bounds.lower_in(unit);
    upper[state] = bounds.upper_in(unit);
    exponents[state] = unit;
  }
}

double widest_relative_gap(const Bracket& bracket, IndexRange states) {
  double widest = 0;
  for (const State state : states)
    widest = std::max(widest, relative_gap(bracket.lower[state], bracket.upper[state]));
  return widest;
}

int least_unit(const Subgame& game, const Bracket& bracket) {
  int unit = exponent_of_zero;
  for (const Gain* gain : game.gains) unit = std::max(unit, gain->bounds.exponent);
  for (const State exit : game.exits()) unit = std::max(unit, bracket.exponents[exit]);
  return unit;
}

std::vector<Rational> exit_values(const Subgame& game, const Bracket& bracket,
                                  std::vector<Fixed> Bracket::*bound) {
  std::vector<Rational> values(game.inner_count);
  for (const State exit : game.exits())
    values.emplace_back(
        rational_of((bracket.*bound)[exit], game.has_gains() ? bracket.exponents[exit] : 0));
  return values;
}

Fixed widest_gap(const Bracket& bracket, IndexRange states) {
  Fixed widest = 0;
  for (const State state : states)
    widest = std::max(widest, bracket.upper[state] - bracket.lower[state]);
  return widest;
}

void tighten(const BracketRequest& request, Bracket& bracket) {
  const Subgame& game = request.game;
  game.has_gains() ? tighten_rewards(request, bracket) : tighten_chances(request, bracket);
  for (const State state : game.inner()) {
    SSGGEN_ASSERT(bracket.lower[state] <= bracket.upper[state]);
    for (const Fixed bound : {bracket.lower[state], bracket.upper[state]})
      SSGGEN_ASSERT(within_range(game, bound) == bound);
    SSGGEN_ASSERT(game.graph.actions(state).contains(bracket.choices[state]));
  }
}

}  // namespace ssggen
