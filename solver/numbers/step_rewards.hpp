// Rewards as the solvers see them.
//
// All solvers take it that Maximizer must leave: a play that stays in a cycle without reward has
// the least payoff. That holds for reachability and for Fc. Under F it is Minimizer who must leave,
// so there the game is mirrored: the players swap sides, and rewards and values are negated.
#pragma once

#include "core/game_data.hpp"
#include "solver/numbers/scaled.hpp"

namespace ssggen {

/// The sign of a game's step rewards and values, where they are not 0.
enum class RewardSign : std::int8_t { negative = -1, absent = 0, positive = 1 };

/// What a step adds to the value, in each of the solvers' kinds of number.
struct StepReward {
  StepReward() = default;
  explicit StepReward(Rational number);

  bool is_zero() const { return bounds.exponent == exponent_of_zero; }

  Rational exact;
  double nearest = 0;
  ScaledBounds bounds;
};

/// Each action's step reward: its state's reward plus its own.
class StepRewards {
 public:
  explicit StepRewards(const GameData& game);
  /// All 0, in a game whose values have this sign.
  StepRewards(const Graph& graph, RewardSign sign)
      : sign_(sign), ids_(graph.action_count(), 0), distinct_(1) {}

  RewardSign sign() const { return sign_; }
  std::uint32_t id_of(Action action) const { return ids_[action]; }
  [[gnu::always_inline]] void prefetch(Action action) const {
    if (!ids_.empty()) __builtin_prefetch(&ids_[action]);
  }
  const StepReward& operator[](std::uint32_t id) const { return distinct_[id]; }

 private:
  RewardSign sign_ = RewardSign::absent;
  std::vector<std::uint32_t> ids_;
  std::vector<StepReward> distinct_;
};

}  // namespace ssggen
