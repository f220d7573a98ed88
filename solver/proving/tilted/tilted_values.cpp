#include "solver/proving/tilted/tilted_values.hpp"

#include "core/slices.hpp"
#include "solver/expectation.hpp"

namespace ssggen {
namespace {

/// Sums of such doubles do not overflow.
constexpr int largest_offset_exponent = 600;

}  // namespace

template <class Number>
TiltedValues<Number>::TiltedValues(const Subgame& game, std::span<const ScaledBounds> exits,
                                   int unit, Choices choices, const StateGroups& mecs,
                                   TiltedSearch& search)
    : game_(game),
      exits_(exits),
      monitor_(search.chains.monitor),
      least_unit_(unit),
      scale_(unit),
      tilted_{game, std::move(choices), std::vector<double>(game.graph.state_count(), 0)},
      solver_(tilted_, mecs, search) {
  find_rewards();
}

template <class Number>
TiltedValues<Number>::TiltedValues(const TiltedValues& original, const Quotient& quotient,
                                   const StateGroups& mecs, TiltedSearch& search)
    : game_(quotient.game),
      exits_(original.exits_),
      monitor_(original.monitor_),
      least_unit_(original.least_unit_),
      scale_(original.scale_),
      origin_(original.origin_.empty() ? original.origin_ : game_.gather(original.origin_)),
      tilted_{game_, quotient.first_guess, game_.gather(original.tilted_.values)},
      solver_(tilted_, mecs, search) {
  find_rewards();
}

template <class Number>
Number TiltedValues<Number>::exit_number(State exit, Side side) const {
  const ScaledBounds& bounds = exits_[exit - game_.inner_count];
  if constexpr (is_fixed) {
    return side == Side::below ? bounds.lower_in(scale_) : bounds.upper_in(scale_);
  } else {
    return rational_of(side == Side::below ? bounds.lower : bounds.upper, bounds.exponent);
  }
}

template <class Number>
Number TiltedValues<Number>::number_of(double offset) const {
  if constexpr (is_fixed) {
    return fixed_near(offset);
  } else {
    return times_power_of_two(offset, scale_);
  }
}

/// A number that is huge on the present scale belongs to an action that its owner avoids, and is
/// cut off.
template <class Number>
double TiltedValues<Number>::offset_of(const Number& number) const {
  if constexpr (is_fixed) {
    return double_of(number);
  } else {
    if (number != 0 && exponent_above(number) - scale_ > largest_offset_exponent)
      return std::ldexp(sgn(number), largest_offset_exponent);
    return times_power_of_two(number, -scale_).get_d();
  }
}

template <class Number>
std::vector<Number> TiltedValues<Number>::numbers(Side side) const {
  std::vector<Number> sums = origin_;
  sums.resize(game_.graph.state_count());
  for_slices(game_.inner_count, [&](IndexRange states) {
    for (const State state : states) {
      sums[state] += number_of(tilted_.values[state]);
      if constexpr (is_fixed) sums[state] = std::clamp(sums[state], -4 * fixed_one, 4 * fixed_one);
    }
  });
  for (const State exit : game_.exits()) sums[exit] = exit_number(exit, side);
  return sums;
}

template <class Number>
void TiltedValues<Number>::find_rewards() {
  if (origin_.empty() && !game_.has_rewards()) return tilted_.rewards.clear();
  const auto reward_of = [&](State state, Action action) -> Number {
    if constexpr (is_fixed) {
      Fixed sum = game_.has_rewards() ? game_.rewards[action]->bounds.lower_in(scale_) : 0;
      for (const Transition transition :
           origin_.empty() ? IndexRange() : game_.graph.transitions(action)) {
        sum += scaled(origin_[game_.graph.successors[transition]] - origin_[state],
                      game_.weights[transition]->fraction);
      }
      return sum;
    } else {
      monitor_.check();
      return origin_.empty() ? reward_as<Rational>(game_, action)
                             : expectation(game_, action, origin_) - origin_[state];
    }
  };
  tilted_.rewards.resize(game_.graph.action_count());
  for_slices(game_.inner_count, [&](IndexRange states) {
    for (const State state : states) {
      if (!origin_.empty()) game_.prefetch_successors(state + lookahead, origin_);
      for (const Action action : game_.graph.actions(state))
        tilted_.rewards[action] = offset_of(reward_of(state, action));
    }
  });
}

/// Brings the exits and the tilt to the present scale.
template <class Number>
void TiltedValues<Number>::aim() {
  for (const State exit : game_.exits())
    tilted_.values[exit] = offset_of(origin_.empty() ? exit_number(exit, side_)
                                                     : exit_number(exit, side_) - origin_[exit]);
  double size = std::ldexp(tilt_.size, tilt_.exponent - scale_);
  if constexpr (is_fixed) {
    // A step reward errs by less than 2 units a transition, and must not outweigh half the tilt.
    constexpr double any_is_smaller = 1e-25;
    const double least =
        size > any_is_smaller ? 0 : double_of(1000 + Fixed{32} * game_.most_transitions());
    size = std::max(size, least);
  }
  tilted_.tilt = direction_ * size;
  tilted_.accuracy = size / 4;
  tilted_.largest_value = game_.has_rewards() ? std::ldexp(1.0, largest_offset_exponent) : 4;
}

/// Fixed rewards need a unit that their values fit in, which is known only once they are solved.
template <class Number>
void TiltedValues<Number>::fit_unit() {
  if constexpr (is_fixed) {
    if (!game_.has_rewards()) return;
    double size = 0;
    for (const State state : game_.inner())
      size = std::max(size, std::abs(tilted_.values[state] +
                                     (origin_.empty() ? 0 : double_of(origin_[state]))));
    if (size < 0.5 && (size > 0x1p-8 || scale_ == least_unit_)) return;
    const int unit = std::max(least_unit_, scale_ + std::ilogb(std::max(size, 0x1p-60)) + 3);
    for (const State state : game_.inner()) {
      // An origin that is far off would not fit.
      if (!origin_.empty()) tilted_.values[state] += double_of(origin_[state]);
      tilted_.values[state] = std::ldexp(tilted_.values[state], scale_ - unit);
    }
    origin_.clear();
    scale_ = unit;
    find_rewards();
    aim();
  }
}

template <class Number>
void TiltedValues<Number>::refine() {
  fit_unit();
  origin_ = numbers(side_);
  if constexpr (!is_fixed) scale_ += std::ilogb(std::max(tilted_.largest_size(), 0x1p-200));
  std::ranges::fill(tilted_.values, 0);
  find_rewards();
  aim();
}

template <class Number>
void TiltedValues<Number>::warm_up() {
  aim();
  solver_.warm_up();
}

template <class Number>
bool TiltedValues<Number>::solve(Side side, Tilt tilt, double direction) {
  // The other exits, or another tilt, may change the values by far more than the last offsets.
  if (!is_fixed && scale_ != least_unit_) {
    origin_ = numbers(side_);
    std::ranges::fill(tilted_.values, 0);
    scale_ = least_unit_;
    find_rewards();
  }
  side_ = side;
  tilt_ = tilt;
  direction_ = direction;
  aim();
  // A search that fails may have spoilt what took many rounds to find.
  const bool can_go_back = is_solved_;
  std::tuple<Choices, std::vector<double>, std::vector<Number>, int> earlier;
  if (can_go_back) earlier = {tilted_.choices, tilted_.values, origin_, scale_};
  for (;;) {
    if (!solver_.solve([&] { refine(); })) {
      if (can_go_back)
        std::tie(tilted_.choices, tilted_.values, origin_, scale_) = std::move(earlier);
      find_rewards();
      return false;
    }
    is_solved_ = true;
    const bool had_origin = !origin_.empty();
    fit_unit();
    if (!had_origin || !origin_.empty()) return true;
  }
}

template class TiltedValues<Fixed>;
template class TiltedValues<Rational>;

}  // namespace ssggen
