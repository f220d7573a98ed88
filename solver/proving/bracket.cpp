// The lower bound is the value of the game with a cost per step. The upper bound is the value, with
// a bonus per step, of what Minimizer's strategy from that game leaves. If the two are too far
// apart, the tilt shrinks; if that fails, the SCC is solved with wider numbers or with fractions.
#include "solver/proving/bracket.hpp"

#include "core/mecs.hpp"
#include "solver/proving/quotient.hpp"
#include "solver/proving/tilted_game.hpp"
#include "solver/strategies/strategy_iteration.hpp"

namespace ssggen {
namespace {

Fixed widest_gap(const std::vector<Fixed>& lower, const std::vector<Fixed>& upper,
                 IndexRange states) {
  Fixed widest = 0;
  for (const State state : states) widest = std::max(widest, upper[state] - lower[state]);
  return widest;
}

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
  const Fixed inherited = widest_gap(bracket.lower, bracket.upper, game.exits());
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
      if (widest_gap(bracket.lower, bracket.upper, game.inner()) <= inherited + request.allowance)
        return true;
    }
    if (-below.tilt == least_tilt) return false;
    below.tilt = -std::max(-below.tilt / 100'000'000, least_tilt);
  }
}

template <class Number>
std::vector<Number> with_exit_values(const Subgame& game, const std::vector<Fixed>& bounds) {
  std::vector<Number> values(game.inner_count);
  for (const State exit : game.exits()) values.emplace_back(rational_of(bounds[exit]));
  return values;
}

/// For an SCC without choices. Elimination never subtracts, so its relative error is at most a few
/// times n^3 units of rounding (O'Cinneide, 1993): with 256 bits, far below one unit of a Fixed.
bool tighten_chain(const BracketRequest& request, Bracket& bracket) {
  const Subgame& game = request.game;
  ChainContext context{request.monitor};
  try {
    std::vector<WideFloat> values;
    for (const int outward : {-1, 1}) {
      std::vector<Fixed>& bounds = outward < 0 ? bracket.lower : bracket.upper;
      if (values.empty() || widest_gap(bracket.lower, bracket.upper, game.exits()) > 0) {
        values = with_exit_values<WideFloat>(game, bounds);
        evaluate_choices(game, bracket.choices, values, context);
      }
      for (const State state : game.inner()) {
        // Too small to matter, and as a fraction too long.
        const Fixed near =
            values[state] < 1e-40
                ? 0
                : fixed_below(Rational(static_cast<const mpf_class&>(values[state])));
        bounds[state] = std::clamp<Fixed>(near + 2 * outward, 0, fixed_one);
      }
    }
    return true;
  } catch (const BlockTooHard&) {
    return false;
  }
}

void tighten_exactly(const BracketRequest& request, Bracket& bracket) {
  const Subgame& game = request.game;
  const auto solve_from = [&](const std::vector<Fixed>& bounds, Choices& choices) {
    auto values = with_exit_values<Rational>(game, bounds);
    bracket.rounds +=
        iterate_strategies(game, choices, values, Rational(0), request.monitor).chains;
    return values;
  };
  bracket.exact_lower = solve_from(bracket.lower, bracket.choices);
  Choices for_upper = bracket.choices;
  const bool exits_are_exact = widest_gap(bracket.lower, bracket.upper, game.exits()) == 0;
  bracket.exact_upper =
      exits_are_exact ? bracket.exact_lower : solve_from(bracket.upper, for_upper);
  for (const State state : game.inner()) {
    bracket.lower[state] = fixed_below(bracket.exact_lower[state]);
    bracket.upper[state] = fixed_above(bracket.exact_upper[state]);
    if (!game.is_maximizer(state)) bracket.choices[state] = for_upper[state];
  }
}

}  // namespace

void tighten(const BracketRequest& request, Bracket& bracket) {
  if (tighten_by_tilting(request, bracket)) return;
  bracket.needed_more_precision = true;
  const bool has_no_choice = request.game.graph.action_count() == request.game.inner_count;
  if (has_no_choice && !request.needs_certificate && tighten_chain(request, bracket)) return;
  tighten_exactly(request, bracket);
}

}  // namespace ssggen
