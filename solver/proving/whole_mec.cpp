// Why it is right. If Maximizer alone steers an end component that has no step rewards, all its
// states have one value: that of repeating the best action that may leave, until it does. This
// proposes that value, a hair lower and a hair higher, without looking for the end component. Where
// there is none, BoundCheck refuses.
#include "solver/proving/whole_mec.hpp"

#include <cmath>

namespace ssggen {
namespace {

bool can_stay_everywhere(const Subgame& game) {
  const auto is_inner = [&](State state) { return state < game.inner_count; };
  for (const State state : game.inner()) {
    bool can_stay = false;
    for (const Action action : game.graph.actions(state))
      can_stay |=
          !game.earns(action) && std::ranges::all_of(game.graph.successors_of(action), is_inner);
    if (!can_stay) return false;
  }
  return true;
}

/// By how much the best way out beats `level`. `values` has those of the exits.
double gain_of_leaving(const Subgame& game, const std::vector<Fixed>& values, Fixed level,
                       int unit) {
  double best = -HUGE_VAL;
  for (const Action action : IndexRange{0, game.graph.action_count()}) {
    Fixed surplus = 0;
    double leaving = 0;
    for (const Transition transition : game.graph.transitions(action)) {
      const State next = game.graph.successors[transition];
      if (next < game.inner_count) continue;
      surplus += scaled(values[next] - level, game.weights[transition]->fraction);
      leaving += game.weights[transition]->nearest;
    }
    if (leaving == 0) continue;
    if (game.has_rewards()) surplus += game.rewards[action]->bounds.lower_in(unit);
    best = std::max(best, double_of(surplus) / leaving);
  }
  return best;
}

/// Gives the inner states the common value plus `margin`. False if that does not fit the unit.
bool level_out(const Subgame& game, std::vector<Fixed>& values, int unit, double margin) {
  Fixed level = 0;
  // Each step gains the digits of a double.
  for (int step = 0; step < 2; ++step) {
    const double gain = gain_of_leaving(game, values, level, unit);
    if (!(std::abs(gain) <= 1)) return false;
    level += fixed_near(gain);
  }
  std::fill_n(values.begin(), game.inner_count, within_range(game, level + fixed_near(margin)));
  return true;
}

}  // namespace

bool tighten_whole_mec(const Subgame& game, SccBounds& bounds) {
  constexpr double margin = 1e-28;
  // Room for the step rewards of some hundred repetitions.
  constexpr int spare_bits = 8;
  if (game.has_choices(Player::minimizer) || !can_stay_everywhere(game)) return false;
  const int unit = game.has_rewards() ? least_unit(game, bounds) + spare_bits : 0;
  std::vector<Fixed> below(game.graph.state_count());
  std::vector<Fixed> above(game.graph.state_count());
  for (const State exit : game.exits()) {
    below[exit] = bounds.scaled(exit).lower_in(unit);
    above[exit] = bounds.scaled(exit).upper_in(unit);
  }
  return level_out(game, below, unit, -margin) && level_out(game, above, unit, margin) &&
         bounds.keep_if_sound(game, std::move(below), std::move(above), unit, bounds.choices);
}

}  // namespace ssggen
