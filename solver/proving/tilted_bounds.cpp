#include "solver/proving/tilted_bounds.hpp"

#include "core/graph_analysis/mecs.hpp"
#include "solver/bound_check.hpp"
#include "solver/proving/quotient.hpp"
#include "solver/proving/tilted_game.hpp"

namespace ssggen {
namespace {

/// Sets the inner upper bounds, from the solved game with a cost.
bool bound_above(const TiltedGame& below, const Predecessors& predecessors, const StateGroups& mecs,
                 ChainContext& context, SccBounds& bounds) {
  const Subgame& game = below.game;
  const Quotient quotient(game, predecessors, mecs.members, below.choices, context.monitor);
  TiltedGame above{.game = quotient.game,
                   .tilt = -below.tilt,
                   .values = quotient.game.gather(below.values),
                   .choices = quotient.first_guess,
                   .rewards = quotient.game.rewards_in(below.unit)};
  if (mecs.count() > 0) above.clusters = quotient.game.gather(below.clusters);
  for (const State exit : game.exits()) above.values[quotient.class_of[exit]] = bounds.upper[exit];
  if (!solve_tilted(above, context, bounds.rounds)) return false;
  for (const State state : game.inner())
    bounds.upper[state] = within_range(game, above.values[quotient.class_of[state]]);
  return true;
}

bool is_out_of_range(const TiltedGame& tilted) {
  return tilted.game.has_rewards() &&
         std::any_of(tilted.values.begin(), tilted.values.begin() + tilted.game.inner_count,
                     [](Fixed value) { return magnitude(value) > fixed_one / 2; });
}

}  // namespace

Fixed usual_tilt(const SccRequest& request) {
  return std::min(request.allowance / 10'000'000,
                  fixed_near(request.game.inner_count < 50 ? 1e-24 : 1e-16));
}

TiltingResult tighten_by_tilting(const SccRequest& request, const Tilting& tilting,
                                 SccBounds& bounds) {
  const Subgame& game = request.game;
  const Fixed least_tilt = smallest_tilt(game);
  TiltedGame below{.game = game,
                   .tilt = -std::max(tilting.first_tilt, least_tilt),
                   .values = bounds.lower,
                   .choices = bounds.choices,
                   .rewards = game.rewards_in(tilting.unit),
                   .unit = tilting.unit};
  if (!request.has_good_guess) warm_up(below, request.monitor);
  const Predecessors predecessors(game.graph);
  const StateGroups mecs =
      find_mecs(game.graph, predecessors, game.inner_states(), request.monitor);
  if (mecs.count() > 0) below.clusters = mecs.group_of_states(game.graph.state_count());
  ChainContext context{request.monitor};
  for (;;) {
    const bool is_solved = solve_tilted(below, context, bounds.rounds);
    for (const State state : game.inner()) {
      if (below.choices[state] != none) bounds.choices[state] = below.choices[state];
    }
    if (is_out_of_range(below)) return TiltingResult::out_of_range;
    if (is_solved && bound_above(below, predecessors, mecs, context, bounds)) {
      for (const State state : game.inner())
        bounds.lower[state] = within_range(game, below.values[state]);
      if (tilting.is_close(bounds) &&
          BoundCheck(game, bounds.lower, tilting.unit).are_lower_bounds(0, bounds.choices) &&
          BoundCheck(game, bounds.upper, tilting.unit)
              .are_upper_bounds(fixed_one, bounds.choices)) {
        return TiltingResult::proved;
      }
    }
    if (-below.tilt == least_tilt) return TiltingResult::failed;
    below.tilt = -std::max(-below.tilt / 100'000'000, least_tilt);
  }
}

}  // namespace ssggen
