#include "solver/bound_check.hpp"

#include <cmath>
#include <optional>
#include <type_traits>

#include "core/slices.hpp"
#include "solver/numbers/long_numbers.hpp"
#include "solver/numbers/wide_float.hpp"

namespace ssggen {
namespace {

constexpr long integer_bits = 120;
constexpr long lowest_exponent = -(1L << 60);

// For each kind of number: an exponent e with |number| < 2^e; and number * 2^shift, rounded down
// and exactly.

long exponent_of(Fixed) { return integer_bits; }
Fixed floor_of(Fixed number, long) { return number; }
Rational exactly(Fixed number, long) { return integer_of(number); }

long exponent_of(double number) { return number == 0 ? -1100 : std::ilogb(number) + 1; }
Fixed floor_of(double number, long shift) {
  return static_cast<Fixed>(std::floor(std::ldexp(number, static_cast<int>(shift))));
}
Rational exactly(double number, long) { return number; }

long exponent_of(const WideFloat& number) {
  long exponent = 0;
  mpf_get_d_2exp(&exponent, number.get_mpf_t());
  return sgn(number) == 0 ? lowest_exponent : exponent;
}
mpf_class shifted(const WideFloat& number, long shift) {
  // The spare bits keep the shift exact.
  mpf_class result(number, 2 * WideFloat::bits);
  return shift < 0 ? result >>= -shift : result <<= shift;
}
Fixed floor_of(const WideFloat& number, long shift) {
  return fixed_of(mpz_class(floor(shifted(number, shift))));
}
Rational exactly(const WideFloat& number, long shift) { return Rational(shifted(number, shift)); }

const Rational& exactly(const Rational& number, long) { return number; }

/// The step reward on the scale of `exactly`.
template <class Number>
Rational exact_reward(const StepReward& reward, int unit, long shift) {
  if constexpr (std::is_same_v<Number, Fixed>)
    return times_power_of_two(reward.exact * integer_of(fixed_one), -unit);
  return times_power_of_two(reward.exact,
                            std::is_same_v<Number, WideFloat> ? static_cast<int>(shift) : 0);
}

/// At most the step reward, or its negation, on the scale of `floor_of`; nothing if it does not
/// fit.
template <class Number>
std::optional<Fixed> floor_of_reward(const StepReward& reward, bool negated, int unit, long shift) {
  if constexpr (std::is_same_v<Number, Fixed>) {
    if (reward.bounds.exponent > unit) return std::nullopt;
    return negated ? -reward.bounds.upper_in(unit) : reward.bounds.lower_in(unit);
  }
  if (!std::isnormal(reward.nearest) || exponent_of(reward.nearest) + shift >= integer_bits)
    return std::nullopt;
  return floor_of(std::nextafter(negated ? -reward.nearest : reward.nearest, -HUGE_VAL), shift);
}

}  // namespace

template <class Number>
bool BoundCheck<Number>::lies(Side side, State state, Action action) {
  const Graph& graph = game_.graph;
  long shift = 0;
  if constexpr (!std::is_same_v<Number, Rational>) {
    long exponent = exponent_of(bounds_[state]);
    for (const State next : graph.successors_of(action))
      exponent = std::max(exponent, exponent_of(bounds_[next]));
    shift = integer_bits - exponent;
    // An upper bound is a lower bound of the negated numbers.
    const auto down = [&](State at, bool negated) {
      return negated ? floor_of(Number(-bounds_[at]), shift) : floor_of(bounds_[at], shift);
    };
    terms_.clear();
    for (const Transition transition : graph.transitions(action))
      terms_.push_back(
          {down(graph.successors[transition], side == above), game_.weights[transition]->fraction});
    const Fixed own_rounded_up = -down(state, side == below);
    if (game_.earns(action)) {
      const auto reward =
          floor_of_reward<Number>(*game_.rewards[action], side == above, unit_, shift);
      if (reward && expectation_at_least(terms_) + *reward >= own_rounded_up) return true;
      // The slack covers the rounding of a step reward in doubles.
      if (reward &&
          expectation_at_most(terms_) + *reward + (magnitude(*reward) >> 50) + 4 <= own_rounded_up)
        return false;
    } else {
      if (expectation_at_least(terms_) >= own_rounded_up) return true;
      if (expectation_at_most(terms_) + 2 <= own_rounded_up) return false;
    }
  }
  Rational action_value =
      game_.earns(action) ? exact_reward<Number>(*game_.rewards[action], unit_, shift) : 0;
  for (const Transition transition : graph.transitions(action))
    action_value +=
        *game_.weights[transition]->exact * exactly(bounds_[graph.successors[transition]], shift);
  const int order = cmp(action_value, exactly(bounds_[state], shift));
  return side == below ? order >= 0 : order <= 0;
}

template <class Number>
bool BoundCheck<Number>::holds_above(State state, Action& choice) {
  const bool maximises = game_.is_maximizer(state);
  if (!maximises && lies(above, state, choice)) return true;
  for (const Action action : game_.graph.actions(state)) {
    const bool holds = lies(above, state, action);
    if (maximises && !holds) return false;
    if (!maximises && holds) {
      choice = action;
      return true;
    }
  }
  return maximises;
}

template <class Number>
bool BoundCheck<Number>::are_upper_bounds(const Number& one, Choices& choices,
                                          const Monitor& monitor) {
  return all_slices(game_.inner_count, [&](IndexRange states) {
    BoundCheck own(game_, bounds_, unit_);
    for (const State state : states) {
      check_if_long<Number>(monitor);
      game_.prefetch_successors(state + lookahead, bounds_);
      if (game_.reward_sign == RewardSign::positive && bounds_[state] < 0) return false;
      const bool is_trivial =
          !game_.has_rewards() ? bounds_[state] >= one
                               : game_.reward_sign == RewardSign::negative && bounds_[state] >= 0;
      if (!is_trivial && !own.holds_above(state, choices[state])) return false;
    }
    return true;
  });
}

template <class Number>
bool BoundCheck<Number>::is_flat(State state, Action action) const {
  return !game_.earns(action) &&
         std::ranges::all_of(game_.graph.successors_of(action), [&](State next) {
           return next < game_.inner_count && bounds_[next] == bounds_[state];
         });
}

template <class Number>
bool BoundCheck<Number>::holds_below(State state, Action& choice, std::uint32_t& waiting_for) {
  const bool maximises = game_.is_maximizer(state);
  if (maximises && !is_flat(state, choice) && lies(below, state, choice)) return true;
  waiting_for = maximises ? 1 : 0;
  for (const Action action : game_.graph.actions(state)) {
    if (is_flat(state, action)) {
      if (!maximises) ++waiting_for;
    } else if (!lies(below, state, action)) {
      if (!maximises) return false;
    } else if (maximises) {
      choice = action;
      waiting_for = 0;
    }
  }
  return true;
}

template <class Number>
bool BoundCheck<Number>::are_lower_bounds(const Number& zero, Choices& choices,
                                          const Monitor& monitor) {
  std::vector<std::uint32_t> waiting_for(game_.inner_count, 0);
  const auto holds_in = [&](IndexRange states) {
    BoundCheck own(game_, bounds_, unit_);
    for (const State state : states) {
      check_if_long<Number>(monitor);
      game_.prefetch_successors(state + lookahead, bounds_);
      const bool is_trivial = game_.reward_sign != RewardSign::negative && bounds_[state] <= zero;
      if (!is_trivial && !own.holds_below(state, choices[state], waiting_for[state])) return false;
    }
    return true;
  };
  return all_slices(game_.inner_count, holds_in) && can_leave(waiting_for, choices);
}

/// Searches back along the flat actions, from the states that wait for none.
template <class Number>
bool BoundCheck<Number>::can_leave(std::vector<std::uint32_t>& waiting_for,
                                   Choices& choices) const {
  const auto none_waits = [&] {
    return std::ranges::all_of(waiting_for, [](std::uint32_t count) { return count == 0; });
  };
  if (none_waits()) return true;
  const Predecessors predecessors(game_.graph);
  std::vector<bool> is_open(game_.graph.action_count(), false);
  std::vector<State> free_states;
  for (const State state : game_.inner()) {
    if (waiting_for[state] == 0) {
      free_states.push_back(state);
      continue;
    }
    for (const Action action : game_.graph.actions(state)) is_open[action] = is_flat(state, action);
  }
  for (std::size_t done = 0; done < free_states.size(); ++done) {
    for (const auto [state, action] : predecessors.of(free_states[done])) {
      if (!is_open[action] || waiting_for[state] == 0) continue;
      is_open[action] = false;
      if (--waiting_for[state] > 0) continue;
      if (game_.is_maximizer(state)) choices[state] = action;
      free_states.push_back(state);
    }
  }
  return none_waits();
}

template class BoundCheck<double>;
template class BoundCheck<Fixed>;
template class BoundCheck<WideFloat>;
template class BoundCheck<Rational>;

}  // namespace ssggen
