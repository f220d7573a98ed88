// Bounds for one SCC, by the cheapest of the methods that gets them close enough.
//
// Most are TiltedProof, whose file says why it is right. They differ in the linear
// solver and in the numbers that collect the digits. If the bounds are too far apart, the tilt
// shrinks, and so does what counts as a plateau. Strategy iteration in fractions comes last.
//
// For rewards the gap is relative. A step is monotone and grows at most in proportion, so the exits
// pass on no more than their relative gap.
#include "solver/proving/scc_proof.hpp"

#include <cmath>

#include "solver/proving/mixing.hpp"
#include "solver/proving/slow_chain.hpp"
#include "solver/proving/tilted/tilted_bounds.hpp"
#include "solver/proving/whole_mec.hpp"
#include "solver/strategies/strategy_iteration.hpp"
#include "support/assert.hpp"

namespace ssggen {
namespace {

/// One of the bounds in fractions, with 0 for the inner states.
std::vector<Rational> exit_values(const Subgame& game, const SccBounds& bounds,
                                  Fixed ScaledBounds::*bound) {
  std::vector<Rational> values(game.inner_count);
  for (const State exit : game.exits())
    values.emplace_back(rational_of(bounds.scaled(exit).*bound, bounds.scaled(exit).exponent));
  return values;
}

class SccProof {
 public:
  SccProof(const SccRequest& request, SccBounds& bounds)
      : request_(request),
        game_(request.game),
        bounds_(bounds),
        mecs_(game_, request.monitor),
        allowance_(double_of(request.allowance)) {
    for (const State exit : game_.exits()) inherited_gap_ = std::max(inherited_gap_, gap_at(exit));
  }

  void run() {
    if (game_.has_rewards() && game_.inner_count == 1) return solve_exactly();
    if (game_.inner_count > 2 && tighten_whole_mec(game_, bounds_) && excess() <= 1) return;
    if (prove_on_quotient()) return;
    if (is_large() && may_mix_well(game_) && prove_by_mixing()) return;
    if (prove_in_fixed_point()) return;
    bounds_.needed_more_precision = true;
    if (game_.has_rewards() ? prove_in_long_numbers() : prove_slow_chain()) return;
    solve_exactly();
  }

 private:
  bool is_large() const { return game_.inner_count >= fewest_states_of_large_scc; }

  double gap_at(State state) const {
    return game_.has_rewards() ? relative_gap(bounds_.scaled(state))
                               : double_of(bounds_.upper[state] - bounds_.lower[state]);
  }

  /// The most that the SCC has added to the exits' gap, over the allowance. If that is 1 or less in
  /// the states that matter, the others are passed over.
  double excess() const {
    // The factor covers the rounding of these doubles.
    const double inherited = (1 + 1e-14) * inherited_gap_;
    double widest = 0;
    for (const State state : game_.inner()) {
      const double share = (gap_at(state) - inherited) / allowance_;
      if (share > std::max(widest, 1.0) &&
          (!is_large() || !request_.matters || request_.matters(state)))
        widest = share;
    }
    if (widest > 1 && request_.on_wide_bounds) request_.on_wide_bounds();
    return widest;
  }

  /// If only Maximizer chooses, merging the end components changes no value, and serves both
  /// bounds.
  bool prove_on_quotient() {
    if (!is_large() || mecs_.has_no_free_ones() || game_.has_choices(Player::minimizer) ||
        !game_.has_choices(Player::maximizer))
      return false;
    const Merging merging{Player::maximizer, mecs_.among(game_.free_actions())};
    if (merging.groups.count() == 0) {
      mecs_.rule_out_free_ones();
      return false;
    }
    const Quotient quotient(game_, merging, bounds_.choices);
    const Subgame& merged = quotient.game;
    SccBounds of_classes{
        merged.gather(bounds_.lower), merged.gather(bounds_.upper), quotient.first_guess,
        game_.has_rewards() ? merged.gather(bounds_.exponents) : std::vector<int>()};
    // The bounds must pass the check again, which is the same as a certificate's.
    SccRequest request{merged, request_.allowance, request_.has_good_guess, true, request_.monitor};
    request.on_work = request_.on_work;
    if (request_.matters) {
      request.matters =
          [&, is_merged = set_of(merging.groups.members, game_.graph.state_count())](State state) {
            return is_merged[merged.states[state]] || request_.matters(merged.states[state]);
          };
    }
    SccProof proof(request, of_classes);
    proof.mecs_.rule_out_free_ones();
    proof.run();
    bounds_.rounds += of_classes.rounds;
    bounds_.needed_more_precision = of_classes.needed_more_precision;
    spread(of_classes, quotient.class_of);
    return true;
  }

  /// Gives each state the bounds of its class. The check finds the choices that lead to its way
  /// out.
  void spread(const SccBounds& of_classes, const std::vector<State>& class_of) {
    const auto by_state = [&](const auto& by_class) {
      std::remove_cvref_t<decltype(by_class)> numbers;
      numbers.reserve(class_of.size());
      for (const State merged : class_of) numbers.push_back(by_class[merged]);
      return numbers;
    };
    if (!of_classes.exact_lower.empty()) {
      const bool is_sound = bounds_.keep_if_sound(game_, by_state(of_classes.exact_lower),
                                                  by_state(of_classes.exact_upper), bounds_.choices,
                                                  request_.monitor);
      SSGGEN_ASSERT(is_sound);
      return;
    }
    const bool is_sound =
        bounds_.keep_if_sound(game_, by_state(of_classes.lower), by_state(of_classes.upper),
                              of_classes.scaled(0).exponent, bounds_.choices);
    SSGGEN_ASSERT(is_sound);
  }

  /// As large as the allowance is likely to permit, since the time grows with the number of digits.
  /// With rewards, a share of the mean step reward changes the values by about that share.
  Tilt tilt_for_mixing() const {
    // Both count for the two games together.
    constexpr double likely_steps = 5000;
    constexpr double likely_spread_of_rewards = 100;
    // Below this, doubles alone do not have the digits.
    constexpr double least_tilt = 2e-15;
    if (!game_.has_rewards())
      return {std::max(allowance_ / likely_steps, std::min(least_tilt, allowance_ / 200))};
    const int unit = least_unit(game_, bounds_);
    double mean_reward = 0;
    for (const StepReward* reward : game_.rewards)
      mean_reward += std::abs(double_of(reward->bounds.lower_in(unit)));
    mean_reward /= game_.graph.action_count();
    double largest_exit = 0;
    for (const State exit : game_.exits())
      largest_exit =
          std::max(largest_exit, std::abs(double_of(bounds_.scaled(exit).lower_in(unit))));
    return {
        allowance_ * std::max(mean_reward / likely_spread_of_rewards, largest_exit / likely_steps),
        unit};
  }

  bool prove_by_mixing() {
    constexpr int most_attempts = 3;
    constexpr double largest_cut = 1e10;
    TiltedProof<Fixed> proof(request_, bounds_, mecs_, true);
    Tilt tilt = tilt_for_mixing();
    for (int attempts = 0; attempts < most_attempts && proof.attempt(tilt); ++attempts) {
      const double too_wide = excess();
      if (too_wide <= 1) return true;
      tilt.size /= std::min(2 * too_wide, largest_cut);
    }
    if (std::optional<Choices> guess = proof.good_guess()) {
      bounds_.choices = std::move(*guess);
      request_.has_good_guess = true;
    }
    return false;
  }

  /// Of the step rewards and exits that are not 0.
  int least_exponent() const {
    int least = least_unit(game_, bounds_);
    const auto add = [&](int exponent) {
      least = exponent == exponent_of_zero ? least : std::min(least, exponent);
    };
    for (const StepReward* reward : game_.rewards) add(reward->bounds.exponent);
    for (const State exit : game_.exits()) add(bounds_.exponents[exit]);
    return least;
  }

  /// Small enough for plays of a million expected steps. A small SCC gets a far smaller tilt, since
  /// that costs it no time. With rewards it follows the smallest one, and may be 2^6 times as
  /// large, since the value grows with the steps as the error does.
  Tilt usual_tilt() const {
    return {std::min(allowance_ / 1e7, game_.inner_count < 50 ? 1e-24 : 1e-16),
            game_.has_rewards() ? least_exponent() + 6 : 0};
  }

  bool prove_in_fixed_point() {
    constexpr std::uint32_t fewest_states_with_plateaus = 500;
    // The tilt itself makes neighbours differ, by as many steps as their plays do.
    constexpr double flat_steps = 4000;
    TiltedProof<Fixed> proof(request_, bounds_, mecs_, false);
    const Tilt usual = usual_tilt();
    // In a small SCC, a wasted attempt costs less than the search for plateaus in all of them.
    if (game_.inner_count < fewest_states_with_plateaus && proof.attempt(usual) && excess() <= 1)
      return true;

    // A smaller share of the usual tilt would be below the last digit of a Fixed.
    constexpr double least = 1e-20;
    struct Attempt {
      /// Both count from the usual tilt.
      double tilt;
      double flatness;
    };
    const auto is_proved = [&](Attempt attempt) {
      return proof.attempt({attempt.tilt * usual.size, usual.exponent},
                           attempt.flatness * flat_steps * usual.size) &&
             excess() <= 1;
    };
    if (!game_.has_choices(Player::maximizer) || !game_.has_choices(Player::minimizer))
      return std::ranges::any_of(
          std::array<Attempt, 6>{
              {{1, 0}, {1, 1}, {1e-8, 0}, {1e-8, 1e-6}, {least, 0}, {least, 1e-12}}},
          is_proved);

    // Where both players choose, one seldom lets the other stay, and plateaus mostly do harm. But
    // strategies that are slow to settle are a sign of plays too long for the usual tilt.
    constexpr std::uint64_t most_rounds_of_short_plays = 16;
    const std::uint64_t rounds_before = bounds_.rounds;
    const bool has_short_plays =
        proof.solve_untilted(usual) && bounds_.rounds - rounds_before <= most_rounds_of_short_plays;
    return (has_short_plays && is_proved({1, 0})) ||
           std::ranges::any_of(std::array<Attempt, 3>{{{least, 0}, {1e-8, 1e-6}, {least, 1e-12}}},
                               is_proved);
  }

  /// For values that differ so much in size that 36 digits of the largest do not reach the least.
  bool prove_in_long_numbers() {
    TiltedProof<Rational> proof(request_, bounds_, mecs_, false);
    const int least_useful = negligible_exponent - 200;
    Tilt tilt = usual_tilt();
    for (int cut = 100;; cut *= 2) {
      tilt.exponent = std::max(tilt.exponent - cut, least_useful);
      if (!proof.attempt(tilt)) return false;
      if (excess() <= 1) return true;
      if (tilt.exponent == least_useful) return false;
    }
  }

  bool prove_slow_chain() {
    if (game_.graph.action_count() > game_.inner_count || request_.needs_certificate) return false;
    SccBounds found = bounds_;
    if (!tighten_slow_chain(request_, found)) return false;
    bounds_ = std::move(found);
    return true;
  }

  void solve_exactly() {
    const Monitor& monitor = request_.monitor;
    const auto solve_from = [&](Fixed ScaledBounds::*bound, Choices& choices) {
      auto values = exit_values(game_, bounds_, bound);
      bounds_.rounds += iterate_strategies(game_, choices, values, Rational(0), monitor).chains;
      return values;
    };
    std::vector<Rational> lower = solve_from(&ScaledBounds::lower, bounds_.choices);
    Choices for_upper = bounds_.choices;
    std::vector<Rational> upper =
        inherited_gap_ == 0 ? lower : solve_from(&ScaledBounds::upper, for_upper);
    for (const State state : game_.inner()) {
      if (!game_.is_maximizer(state)) bounds_.choices[state] = for_upper[state];
    }
    const bool are_sound =
        bounds_.keep_if_sound(game_, std::move(lower), std::move(upper), bounds_.choices, monitor);
    SSGGEN_ASSERT(are_sound);
  }

  SccRequest request_;
  const Subgame& game_;
  SccBounds& bounds_;
  EndComponents mecs_;
  double allowance_;
  double inherited_gap_ = 0;
};

}  // namespace

void tighten(const SccRequest& request, SccBounds& bounds) {
  const Subgame& game = request.game;
  SccProof(request, bounds).run();
  for (const State state : game.inner()) {
    SSGGEN_ASSERT(bounds.lower[state] <= bounds.upper[state]);
    for (const Fixed bound : {bounds.lower[state], bounds.upper[state]})
      SSGGEN_ASSERT(within_range(game, bound) == bound);
    SSGGEN_ASSERT(game.graph.actions(state).contains(bounds.choices[state]));
  }
}

}  // namespace ssggen
