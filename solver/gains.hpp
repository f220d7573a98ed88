// Rewards as the solvers see them.
//
// All solvers take it that Maximizer must leave: a cycle without reward is worth least. That holds
// for reachability and for Fc. Under F it is Minimizer who must leave, so there the game is
// mirrored: the players swap sides, and rewards and values are negated.
#pragma once

#include "core/game_data.hpp"
#include "solver/scaled.hpp"

namespace ssggen {

/// The sign of all gains of a game that are not 0.
enum class GainSign : std::int8_t { negative = -1, absent = 0, positive = 1 };

/// What a step adds to the value, in each of the solvers' kinds of number.
struct Gain {
  Gain() = default;
  explicit Gain(Rational number);

  bool is_zero() const { return bounds.exponent == exponent_of_zero; }

  Rational exact;
  double nearest = 0;
  ScaledBounds bounds;
};

/// Each action's gain: its state's reward and its own.
class Gains {
 public:
  explicit Gains(const GameData& game);

  GainSign sign() const { return sign_; }
  std::uint32_t id_of(Action action) const { return ids_[action]; }
  const Gain& operator[](std::uint32_t id) const { return distinct_[id]; }

 private:
  GainSign sign_ = GainSign::absent;
  std::vector<std::uint32_t> ids_;
  std::vector<Gain> distinct_;
};

}  // namespace ssggen
