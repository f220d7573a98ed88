#include "solver/iteration/checked_bounds.hpp"

#include <cmath>

#include "solver/bound_check.hpp"
#include "solver/strategies/switching.hpp"

namespace ssggen {
namespace {

bool are_finite(const std::vector<double>& bounds) {
  return std::ranges::all_of(bounds, [](double bound) { return std::isfinite(bound); });
}

/// From bounds on the solvers' scale. The estimate is the one from below, which is all that vi has.
Bounds bounds_on_reward(const Problem& problem, double lower, double upper) {
  const auto size_of = [](double bound) {
    return std::isfinite(bound) ? Amount(Rational(std::abs(bound))) : Amount::infinity();
  };
  if (!problem.is_mirrored()) return {size_of(lower), size_of(upper), size_of(lower)};
  return {size_of(upper), size_of(lower), size_of(std::isfinite(lower) ? lower : upper)};
}

Bounds bounds_on_value(const Problem& problem, double lower, double upper, double zero,
                       bool is_sound) {
  if (problem.has_rewards()) return bounds_on_reward(problem, lower, upper);
  const Rational least = lower - Rational(zero);
  const Rational most = upper - Rational(zero);
  return {least, most, is_sound ? Rational((least + most) / 2) : least};
}

}  // namespace

bool rewards_fit_doubles(const Problem& problem) {
  return !problem.has_rewards() ||
         std::ranges::none_of(problem.game.rewards().numbers,
                              [](const Rational& reward) { return reward > 1e200; });
}

CheckedBounds::CheckedBounds(const Problem& problem, const StoppingRule& rule, bool is_sound)
    : problem_(problem),
      rule_(rule),
      is_sound_(is_sound),
      choices_(problem.graph_analysis.choices) {
  if (problem.has_rewards()) {
    lower_ = problem.decided_values(problem.is_mirrored() ? -HUGE_VAL : 0);
    upper_ = problem.decided_values(problem.is_mirrored() ? 0 : HUGE_VAL);
  } else {
    lower_ = problem.decided_values(rule.zero(), rule.zero());
    upper_ = problem.decided_values(rule.one(), rule.zero());
  }
}

bool CheckedBounds::keep(const IterationRun& run) {
  const Subgame& game = run.game;
  // Rewards have only one bound until the algorithm has found the other.
  const bool has_lower = are_finite(run.lower);
  const bool has_upper = are_finite(run.upper);
  Choices choices = game.choices_from(choices_);
  if (has_lower) improve_choices(game, Player::maximizer, run.lower, 0.0, choices);
  if (is_sound_ ? has_upper : has_lower)
    improve_choices(game, Player::minimizer, is_sound_ ? run.upper : run.lower, 0.0, choices);
  const bool lower_holds =
      !has_lower || BoundCheck(game, run.lower).are_lower_bounds(rule_.zero(), choices);
  const bool upper_holds =
      !has_upper || BoundCheck(game, run.upper).are_upper_bounds(rule_.one(), choices);
  if (has_lower && lower_holds) game.scatter(run.lower, lower_);
  if (has_upper && upper_holds) game.scatter(run.upper, upper_);
  game.store_choices(choices, choices_);
  return lower_holds && upper_holds;
}

bool CheckedBounds::is_close(State state) const {
  // Rounding near underflow leaves gaps up to this, whatever the value.
  constexpr double least_gap = 0x1p-1000;
  return rule_.is_met(lower_[state], upper_[state]) || upper_[state] - lower_[state] <= least_gap;
}

AlgorithmResult CheckedBounds::during(const IterationRun& run) const {
  return {.bounds_at = [this, &run](State state) {
    const auto inner = std::span(run.game.states).first(run.game.inner_count);
    // Only a part that holds all unknown states is sure to be in order.
    const auto found = run.options.topological ? std::ranges::find(inner, state)
                                               : std::ranges::lower_bound(inner, state);
    const auto place = static_cast<std::size_t>(found - inner.begin());
    const bool is_inner = place < inner.size() && inner[place] == state;
    return bounds_on_value(problem_, is_inner ? run.lower[place] : lower_[state],
                           is_inner ? run.upper[place] : upper_[state], rule_.zero(), is_sound_);
  }};
}

AlgorithmResult CheckedBounds::result(bool converged) && {
  auto bounds_at = [lower = std::move(lower_), upper = std::move(upper_), zero = rule_.zero(),
                    is_sound = is_sound_, &problem = problem_](State state) {
    return bounds_on_value(problem, lower[state], upper[state], zero, is_sound);
  };
  return {
      .bounds_at = std::move(bounds_at), .choices = std::move(choices_), .converged = converged};
}

}  // namespace ssggen
