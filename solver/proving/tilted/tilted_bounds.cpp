// Why it is right. The lower bound is the value of the game with a cost per step: without the cost,
// a Bellman step raises each number, so the rule for lower bounds holds strictly and nothing can
// hold the play. The upper bound is that of the game with a bonus, whose numbers a step lowers.
//
// The player whom the tilt favours must not be able to stay for ever, or for very long. Where that
// is possible against the other player's best strategy so far, the end component or plateau is
// merged into one state, and states that are all but won are conceded. That only helps the favoured
// player, so a bound stays a bound. All members get the number of their class, and an action that
// stays among them ties with it.
//
// All this only proposes: the bounds count once BoundCheck has accepted them.
#include "solver/proving/tilted/tilted_bounds.hpp"

#include "solver/proving/tilted/plateaus.hpp"

namespace ssggen {
namespace {

Player favoured_on(Side side) {
  return side == Side::above ? Player::maximizer : Player::minimizer;
}

std::vector<ScaledBounds> exits_of(const Subgame& game, const SccBounds& bounds) {
  std::vector<ScaledBounds> exits;
  exits.reserve(game.exits().size());
  for (const State exit : game.exits()) exits.push_back(bounds.scaled(exit));
  return exits;
}

}  // namespace

template <class Number>
TiltedProof<Number>::TiltedProof(const SccRequest& request, SccBounds& bounds, EndComponents& mecs,
                                 bool expects_mixing)
    : request_(request),
      game_(request.game),
      bounds_(bounds),
      exits_(exits_of(game_, bounds)),
      mecs_(mecs),
      search_{expects_mixing, {request.monitor}, bounds.rounds, request.on_work},
      values_(game_, exits_, least_unit(game_, bounds), bounds.choices,
              expects_mixing ? mecs.all() : StateGroups(), search_) {
  for (const ScaledBounds& exit : exits_)
    widest_gap_ = std::max(
        widest_gap_, game_.has_rewards() ? relative_gap(exit) : double_of(exit.upper - exit.lower));
  widest_gap_ += double_of(request.allowance);
  // Negative step rewards make 0 too good a start: iteration would correct it a step at a time.
  if (!expects_mixing && !request.has_good_guess && game_.reward_sign != RewardSign::negative)
    values_.warm_up();
}

/// Nothing if no state has to be merged. In an end component with step rewards, those outweigh the
/// tilt.
template <class Number>
std::optional<Quotient> TiltedProof<Number>::quotient_for(Side side,
                                                          std::optional<double> flatness) {
  const Player chooser = favoured_on(side);
  if (!game_.has_choices(chooser) || (side == Side::below && !flatness)) return std::nullopt;
  if (mecs_.has_no_free_ones() && !flatness) return std::nullopt;
  const std::vector<bool> usable = free_actions_of(game_, chooser, values_.choices());
  if (std::ranges::find(usable, true) == usable.end()) return std::nullopt;
  if constexpr (std::is_same_v<Number, Fixed>) {
    const std::optional<Merging> plateaus =
        flatness ? find_plateaus(game_, {chooser, usable, values_.numbers(side), *flatness,
                                         request_.allowance / 8})
                 : std::nullopt;
    if (plateaus) {
      Quotient quotient(game_, *plateaus, values_.choices());
      // Conceding makes no new end component, but merging may.
      if (plateaus->groups.count() > 0 || (side == Side::above && !mecs_.has_no_free_ones())) {
        quotient.merge(
            {chooser, EndComponents(quotient.game, request_.monitor)
                          .among(free_actions_of(quotient.game, chooser, quotient.first_guess))});
      }
      return quotient;
    }
  }
  if (side == Side::below) return std::nullopt;
  Merging merging{chooser, mecs_.among(usable)};
  if (merging.groups.count() == 0) return std::nullopt;
  // Where plays mix, no strategy makes them long, and the game with one player is smaller.
  merging.has_one_player = search_.expects_mixing;
  return Quotient(game_, merging, values_.choices());
}

template <class Number>
std::optional<typename TiltedProof<Number>::Numbers> TiltedProof<Number>::bound(
    Side side, Tilt tilt, std::optional<double> flatness) {
  const std::optional<Quotient> quotient = quotient_for(side, flatness);
  if (!quotient) {
    if (!values_.solve(side, tilt)) return std::nullopt;
    return Numbers{values_.numbers(side), values_.unit()};
  }
  if (!quotient->is_playable()) return std::nullopt;
  const Subgame& game = quotient->game;
  if (game.inner_count == 0) {
    Numbers numbers{values_.numbers(side), values_.unit()};
    for (const State state : game_.inner())
      numbers.by_state[state] = numbers.by_state[game.states[quotient->class_of[state]]];
    return numbers;
  }
  const bool needs_mecs = search_.expects_mixing && game.reward_sign == RewardSign::negative;
  TiltedValues<Number> merged(
      values_, *quotient, needs_mecs ? EndComponents(game, request_.monitor).all() : StateGroups(),
      search_);
  if (!merged.solve(side, tilt)) return std::nullopt;
  const std::vector<Number> of_classes = merged.numbers(side);
  Numbers numbers{{}, merged.unit()};
  numbers.by_state.reserve(game_.graph.state_count());
  for (const State merged_state : quotient->class_of)
    numbers.by_state.push_back(of_classes[merged_state]);
  return numbers;
}

template <>
bool TiltedProof<Fixed>::keep_if_sound(Numbers lower, Numbers upper) {
  const int unit = std::max(lower.unit, upper.unit);
  // No probability lies beyond all the exits. Cutting a bound off there keeps its rule.
  const Fixed least =
      game_.has_rewards() ? -fixed_one : std::ranges::min(exits_, {}, &ScaledBounds::lower).lower;
  const Fixed most =
      game_.has_rewards() ? fixed_one : std::ranges::max(exits_, {}, &ScaledBounds::upper).upper;
  for (const State state : game_.inner()) {
    lower.by_state[state] = within_range(
        game_, std::max(least, shifted_down(lower.by_state[state], unit - lower.unit)));
    upper.by_state[state] =
        within_range(game_, std::min(most, shifted_up(upper.by_state[state], unit - upper.unit)));
  }
  return bounds_.keep_if_sound(game_, std::move(lower.by_state), std::move(upper.by_state), unit,
                               values_.choices());
}

template <>
bool TiltedProof<Rational>::keep_if_sound(Numbers lower, Numbers upper) {
  for (std::vector<Rational>* values : {&lower.by_state, &upper.by_state}) {
    for (Rational& value : *values) {
      if (sgn(value) == -static_cast<int>(game_.reward_sign)) value = 0;
    }
  }
  return bounds_.keep_if_sound(game_, std::move(lower.by_state), std::move(upper.by_state),
                               values_.choices(), request_.monitor);
}

/// Plateaus and strategies are read off the game that was solved last, in which nobody who has a
/// choice must gain by staying. So if both have one, the first game has no tilt.
template <class Number>
bool TiltedProof<Number>::attempt(Tilt tilt, std::optional<double> flatness) {
  const bool maximizer_chooses = game_.has_choices(Player::maximizer);
  const bool minimizer_chooses = game_.has_choices(Player::minimizer);
  if (flatness && maximizer_chooses && minimizer_chooses && !values_.solve_untilted(tilt))
    return false;
  const bool starts_above = minimizer_chooses && !maximizer_chooses;
  std::optional<Numbers> first = bound(starts_above ? Side::above : Side::below, tilt, flatness);
  if (!first) return false;
  // With one player the second bound only moves away from the first, so the search stops once they
  // are far apart.
  constexpr double far_off = 1000;
  if (flatness && maximizer_chooses != minimizer_chooses)
    search_.most_change = far_off * widest_gap_;
  std::optional<Numbers> second = bound(starts_above ? Side::below : Side::above, tilt, flatness);
  search_.most_change = HUGE_VAL;
  if (!second) return false;
  if (starts_above) std::swap(first, second);
  return keep_if_sound(std::move(*first), std::move(*second));
}

template class TiltedProof<Fixed>;
template class TiltedProof<Rational>;

}  // namespace ssggen
