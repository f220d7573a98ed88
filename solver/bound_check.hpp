// The check in which every sound bound ends, whichever algorithm and kind of number proposed it.
//
// It takes a subgame whose exits have sound bounds. Numbers are upper bounds if none of Maximizer's
// actions, and one of Minimizer's in each state, has a value above the state's own number, since
// the value is the least such vector. They are lower bounds if none of Minimizer's actions, and one
// of Maximizer's in each state, has a value below it, and under those the play cannot be held among
// states with a positive bound. Were it held, then where the bound is greatest each action on the
// way would be flat: lead only to inner states with that same bound. So only flat actions need a
// search.
//
// An action's value includes its step reward, and an action with one is not flat: a play that is
// held with positive step rewards earns for ever, and none can be held with negative ones, since
// the bounds would have to rise for ever. With negative step rewards, a play that is held has the
// payoff minus infinity, so no bound is low enough to be exempt. Bounds have the sign of the step
// rewards.
//
// Rounding. The one inexact step is to compare an action's value with a number. All numbers in the
// comparison are multiplied by one power of two, which is exact, and rounded to integers against
// the claim. The action's value is then at least the least successor plus the sum of p * (successor
// - least); no term is negative, and both p and the product are rounded down. Integers neither
// underflow nor drift, and a tie stays a tie. Where that estimate falls short, fractions decide. So
// no claim passes that is false.
#pragma once

#include "solver/subgame.hpp"
#include "ssggen/monitor.hpp"

namespace ssggen {

/// A successor's number, of at most 121 bits, and its probability.
struct Term {
  Fixed number;
  Fraction fraction;
};

inline Fixed expectation_at_least(std::span<const Term> terms) {
  Fixed least = terms[0].number;
  for (const Term& term : terms) least = std::min(least, term.number);
  Fixed action_value = least;
  for (const Term& term : terms) action_value += scaled(term.number - least, term.fraction);
  return action_value;
}

inline Fixed expectation_at_most(std::span<const Term> terms) {
  Fixed greatest = terms[0].number;
  for (const Term& term : terms) greatest = std::max(greatest, term.number);
  Fixed action_value = greatest;
  for (const Term& term : terms) action_value -= scaled(greatest - term.number, term.fraction);
  return action_value;
}

/// `Number` is double, Fixed, WideFloat or Rational, on any scale that rises with the probability:
/// `zero` and `one` say what stands for 0 and 1. For rewards the numbers are the values
/// themselves, but Fixed ones are times 2^unit; `zero` is 0, and `one` plays no part.
template <class Number>
class BoundCheck {
 public:
  BoundCheck(const Subgame& game, const std::vector<Number>& bounds, int unit = 0)
      : game_(game), bounds_(bounds), unit_(unit) {}

  /// If so, Maximizer's choices secure them. A choice is changed only where it fails to secure the
  /// bound. Only a check of long numbers asks the monitor.
  bool are_lower_bounds(const Number& zero, Choices& choices, const Monitor& monitor = {});
  /// The same with Minimizer's choices.
  bool are_upper_bounds(const Number& one, Choices& choices, const Monitor& monitor = {});

  /// The rule for upper bounds in one state. `choice` is Minimizer's.
  bool holds_above(State state, Action& choice);

 private:
  enum Side { below = 1, above = -1 };

  /// True if the state's number is on that side of the action's value, or equal to it.
  bool lies(Side side, State state, Action action);
  bool is_flat(State state, Action action) const;
  /// The rule for lower bounds in one state. `waiting_for` becomes the number of its flat actions
  /// for which a path out of the flat states has yet to be found.
  bool holds_below(State state, Action& choice, std::uint32_t& waiting_for);
  bool can_leave(std::vector<std::uint32_t>& waiting_for, Choices& choices) const;

  const Subgame& game_;
  const std::vector<Number>& bounds_;
  int unit_;
  std::vector<Term> terms_;
};

}  // namespace ssggen
