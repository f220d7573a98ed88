// The arithmetic of backward induction in floating point, with a bound on its error.
//
// Why the bounds hold. Every number is 0 or more, and the iteration is on the answer itself, also
// for `G`. So nothing cancels: a step multiplies the relative error by at most (1+u)^(n+6), for n
// successors and the unit roundoff u, and taking the best action adds none. A positive number never
// falls below `least_positive`, which adds an absolute error that is carried along too. So 0 stands
// only for an exact 0; and a probability is 1 only if it is exactly that.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "solver/numbers/wide_float.hpp"
#include "solver/task.hpp"

namespace ssggen {

constexpr double least_positive = 0x1p-1000;

template <class Float>
Rational unit_roundoff() {
  // GMP truncates, and may drop a limb on the way.
  const int digits =
      std::is_class_v<Float> ? WideFloat::bits - 66 : std::numeric_limits<Float>::digits;
  return std::ldexp(1.0, -digits);
}

/// Of all steps together.
template <class Float>
Rational relative_error(const GameData& game) {
  std::uint32_t widest = 0;
  for (const Action action : IndexRange{0, game.graph.action_count()})
    widest = std::max(widest, game.graph.transitions(action).size());
  const Rational sum =
      unit_roundoff<Float>() * (widest + 6.0) * (game.property.objective.steps().last + 1.0);
  return sum < Rational(1, 2) ? Rational(sum / (1 - sum)) : 1;
}

inline Rational largest_reward(const GameData& game) {
  return std::ranges::max(game.rewards().numbers);
}

template <class Float>
class RoundedInduction {
 public:
  using Number = Float;

  explicit RoundedInduction(const GameData& game)
      : game_(game),
        is_probability_(is_probability(game.property.objective)),
        below_one_(number_of(1 - unit_roundoff<Float>())),
        relative_(relative_error<Float>(game)) {
    for (const Rational& probability : game.arena.probabilities)
      probabilities_.push_back(number_of(probability));
    for (const Rational& reward : game.rewards().numbers) rewards_.push_back(number_of(reward));
    const double steps = game.property.objective.steps().last + 1.0;
    absolute_ = Rational(8 * least_positive * steps) *
                (is_probability_ ? 1 : Rational(2 * steps * largest_reward(game)));
  }

  Number whole(int number) const { return number; }
  Number reward(ProbabilityId id) const {
    return id == NumberTable::zero ? Float(0) : std::max(rewards_[id], least_);
  }
  void begin_step() {}
  bool is_unchanged(const Number& before, const Number& after) const { return before == after; }

  void find_action_value(State state, Action action, bool earns, const std::vector<Number>& values,
                         Number& sum) const {
    sum = 0;
    if (earns)
      sum =
          reward(game_.rewards().id_of_state(state)) + reward(game_.rewards().id_of_action(action));
    bool is_positive = false;
    bool is_one = true;
    for (const Transition transition : game_.graph.transitions(action)) {
      const Number& value = values[game_.graph.successors[transition]];
      sum += probabilities_[game_.arena.probability_ids[transition]] * value;
      is_positive |= value > 0;
      is_one &= value == 1;
    }
    if (is_positive && sum < least_) sum = least_;
    if (is_probability_ && (is_one || sum > below_one_)) sum = is_one ? Float(1) : below_one_;
  }

  Bounds bounds_of(const Number& number) const {
    const Rational near = fraction_of(number);
    if (near == 0 || (is_probability_ && near == 1)) return {near, near, near};
    const Rational lower = std::max(Rational(0), Rational((near - absolute_) / (1 + relative_)));
    Rational upper = (near + absolute_) / (1 - relative_);
    if (is_probability_ && upper > 1) upper = 1;
    return {lower, upper, shortest_decimal_within(lower, upper)};
  }

 private:
  /// A built-in type has at most as many digits as three doubles.
  static Float number_of(Rational rest) {
    if constexpr (std::is_class_v<Float>) {
      return rest;
    } else {
      std::array<double, 3> parts{};
      for (double& part : parts) rest -= part = nearest_double(rest);
      return Float{parts[2]} + parts[1] + parts[0];
    }
  }

  static Rational fraction_of(Float rest) {
    Rational sum;
    if constexpr (std::is_class_v<Float>) {
      sum = static_cast<const mpf_class&>(rest);
    } else {
      for (int part = 0; part < 3; ++part) {
        const auto leading = static_cast<double>(rest);
        sum += leading;
        rest -= leading;
      }
    }
    return sum;
  }

  const GameData& game_;
  bool is_probability_;
  Float least_ = least_positive;
  Float below_one_;
  Rational relative_;
  Rational absolute_;
  std::vector<Float> probabilities_;
  std::vector<Float> rewards_;
};

}  // namespace ssggen
