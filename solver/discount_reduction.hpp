// A discounted game as a reachability game, which every algorithm takes.
#pragma once

#include "core/game_data.hpp"
#include "ssggen/certificate.hpp"

namespace ssggen {

class DiscountReduction {
 public:
  explicit DiscountReduction(const GameData& discounted);

  /// It has the same states and actions, and then a sink and a target.
  const Game& game() const { return game_; }

  /// The discounted reward that a probability of the target stands for. It rises with that.
  Rational value_of(const Rational& probability) const { return least_ + range_ * probability; }
  /// The same for a whole certificate, which loses its last two rows.
  void restate(Certificate& certificate) const;

  /// If so, no relative error of a probability bounds that of a value.
  bool has_both_signs() const { return least_ < 0 && least_ + range_ > 0; }
  /// The size below which the precision of such a value is absolute: 1, or the largest reward if
  /// that is less.
  double unit() const { return std::min(largest_reward_, Rational(1)).get_d(); }
  /// How far apart probabilities are whose values are so far apart.
  double width_for(double of_values) const { return Rational(of_values / range_).get_d(); }

 private:
  Game reduce(const GameData& discounted);

  Rational least_;
  Rational range_;
  Rational largest_reward_;
  Game game_;
};

}  // namespace ssggen
