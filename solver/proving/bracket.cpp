// Bounds for one SCC, by the cheapest of three methods that gets them close enough.
//
// Why it is right. The lower bound is the value of the game with a cost per step: without the cost,
// each step gains, so the rule for lower bounds holds strictly and nothing can hold the play. For
// the upper bound, Minimizer keeps the strategy from that game, which can only raise the value.
// Merging the end components that are left changes no value and makes every play end, so a bonus
// per step gives finite values, which a step without it lowers; inside a merged component they tie.
// If the two are too far apart, the tilt shrinks; if that fails, wider numbers or fractions take
// over. Each method only proposes: its bounds count once BoundCheck has accepted them.
#include "solver/proving/bracket.hpp"

#include "core/mecs.hpp"
#include "solver/bound_check.hpp"
#include "solver/proving/quotient.hpp"
#include "solver/proving/slow_chain.hpp"
#include "solver/proving/tilted_game.hpp"
#include "solver/strategies/strategy_iteration.hpp"
#include "support/assert.hpp"

namespace ssggen {
namespace {

/// Sets the inner upper bounds, from the solved game with a cost.
bool bound_above(const TiltedGame& below, const Predecessors& predecessors, const StateGroups& mecs,
                 ChainContext& context, Bracket& bracket) {
  const Subgame& game = below.game;
  const Quotient quotient(game, predecessors, mecs.members, below.choices);
  TiltedGame above{
      quotient.game, -below.tilt, quotient.game.gather(below.values), quotient.first_guess, {}};
  if (mecs.count() > 0) above.clusters = quotient.game.gather(below.clusters);
  for (const State exit : game.exits()) above.values[quotient.class_of[exit]] = bracket.upper[exit];
  if (!solve_tilted(above, context, bracket.rounds)) return false;
  for (const State state : game.inner())
    bracket.upper[state] = std::min(above.values[quotient.class_of[state]], fixed_one);
  return true;
}

bool tighten_by_tilting(const BracketRequest& request, Bracket& bracket) {
  const Subgame& game = request.game;
  const Fixed inherited = widest_gap(bracket, game.exits());
  const Fixed least_tilt = smallest_tilt(game);
  // Room for a million expected steps; in a small SCC, far more comes at no cost.
  const Fixed first_tilt =
      std::min(request.allowance / 10'000'000, fixed_near(game.inner_count < 50 ? 1e-24 : 1e-16));
  TiltedGame below{game, -std::max(first_tilt, least_tilt), bracket.lower, bracket.choices, {}};
  if (!request.has_good_guess) warm_up(below, request.monitor);
  const Predecessors predecessors(game.graph);
  const StateGroups mecs = find_mecs(game.graph, predecessors, game.inner_states());
  if (mecs.count() > 0) below.clusters = mecs.group_of_states(game.graph.state_count());
  ChainContext context{request.monitor};
  for (;;) {
    const bool is_solved = solve_tilted(below, context, bracket.rounds);
    for (const State state : game.inner()) {
      if (below.choices[state] != none) bracket.choices[state] = below.choices[state];
    }
    if (is_solved && bound_above(below, predecessors, mecs, context, bracket)) {
      for (const State state : game.inner())
        bracket.lower[state] = std::max<Fixed>(below.values[state], 0);
      if (widest_gap(bracket, game.inner()) <= inherited + request.allowance &&
          BoundCheck(game, bracket.lower).are_lower_bounds(0, bracket.choices) &&
          BoundCheck(game, bracket.upper).are_upper_bounds(fixed_one, bracket.choices)) {
        return true;
      }
    }
    if (-below.tilt == least_tilt) return false;
    below.tilt = -std::max(-below.tilt / 100'000'000, least_tilt);
  }
}

std::vector<Rational> with_exit_values(const Subgame& game, const std::vector<Fixed>& bounds) {
  std::vector<Rational> values(game.inner_count);
  for (const State exit : game.exits()) values.emplace_back(rational_of(bounds[exit]));
  return values;
}

void tighten_exactly(const BracketRequest& request, Bracket& bracket) {
  const Subgame& game = request.game;
  const auto solve_from = [&](const std::vector<Fixed>& bounds, Choices& choices) {
    auto values = with_exit_values(game, bounds);
    bracket.rounds +=
        iterate_strategies(game, choices, values, Rational(0), request.monitor).chains;
    return values;
  };
  bracket.exact_lower = solve_from(bracket.lower, bracket.choices);
  Choices for_upper = bracket.choices;
  const bool exits_are_exact = widest_gap(bracket, game.exits()) == 0;
  bracket.exact_upper =
      exits_are_exact ? bracket.exact_lower : solve_from(bracket.upper, for_upper);
  const bool are_sound =
      BoundCheck(game, bracket.exact_lower).are_lower_bounds(0, bracket.choices) &&
      BoundCheck(game, bracket.exact_upper).are_upper_bounds(1, for_upper);
  SSGGEN_ASSERT(are_sound);
  for (const State state : game.inner()) {
    bracket.lower[state] = fixed_below(bracket.exact_lower[state]);
    bracket.upper[state] = fixed_above(bracket.exact_upper[state]);
    if (!game.is_maximizer(state)) bracket.choices[state] = for_upper[state];
  }
}

}  // namespace

Fixed widest_gap(const Bracket& bracket, IndexRange states) {
  Fixed widest = 0;
  for (const State state : states)
    widest = std::max(widest, bracket.upper[state] - bracket.lower[state]);
  return widest;
}

void tighten(const BracketRequest& request, Bracket& bracket) {
  const Subgame& game = request.game;
  if (!tighten_by_tilting(request, bracket)) {
    bracket.needed_more_precision = true;
    const bool has_no_choice = game.graph.action_count() == game.inner_count;
    if (!has_no_choice || request.needs_certificate || !tighten_slow_chain(request, bracket))
      tighten_exactly(request, bracket);
  }
  for (const State state : game.inner()) {
    SSGGEN_ASSERT(0 <= bracket.lower[state] && bracket.lower[state] <= bracket.upper[state] &&
                  bracket.upper[state] <= fixed_one);
    SSGGEN_ASSERT(game.graph.actions(state).contains(bracket.choices[state]));
  }
}

}  // namespace ssggen
