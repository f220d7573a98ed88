// The arithmetic of backward induction in fractions.
#pragma once

#include "solver/task.hpp"

namespace ssggen {

/// Numerators over one denominator, which grows with each step. So no step has to cancel a
/// fraction.
class ExactInduction {
 public:
  using Number = mpz_class;

  explicit ExactInduction(const GameData& game)
      : game_(game),
        growth_(over_one_denominator(game.arena.probabilities, probabilities_)),
        denominator_(over_one_denominator(game.rewards().numbers, rewards_)) {}

  Number whole(int number) const { return number * denominator_; }
  Number reward(ProbabilityId id) const { return rewards_[id]; }
  bool is_unchanged(const Number& before, const Number& after) const {
    return before * growth_ == after;
  }

  void begin_step() {
    denominator_ *= growth_;
    for (mpz_class& number : rewards_) number *= growth_;
  }

  void find_action_value(State state, Action action, bool earns, const std::vector<Number>& values,
                         Number& sum) const {
    sum = 0;
    if (earns)
      sum = rewards_[game_.rewards().id_of_state(state)] +
            rewards_[game_.rewards().id_of_action(action)];
    for (const Transition transition : game_.graph.transitions(action)) {
      mpz_addmul(sum.get_mpz_t(),
                 probabilities_[game_.arena.probability_ids[transition]].get_mpz_t(),
                 values[game_.graph.successors[transition]].get_mpz_t());
    }
  }

  Bounds bounds_of(const Number& number) const {
    Rational value(number, denominator_);
    value.canonicalize();
    return {value, value, value};
  }

 private:
  static mpz_class over_one_denominator(const std::vector<Rational>& numbers,
                                        std::vector<mpz_class>& numerators) {
    mpz_class common = 1;
    for (const Rational& number : numbers) common = lcm(common, number.get_den());
    for (const Rational& number : numbers)
      numerators.emplace_back(number.get_num() * (common / number.get_den()));
    return common;
  }

  const GameData& game_;
  std::vector<mpz_class> probabilities_;
  std::vector<mpz_class> rewards_;
  mpz_class growth_;
  mpz_class denominator_;
};

}  // namespace ssggen
