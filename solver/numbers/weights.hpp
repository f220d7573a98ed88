#pragma once

#include <unordered_map>

#include "core/game_data.hpp"
#include "solver/numbers/step_rewards.hpp"

namespace ssggen {

/// A probability in each of the solvers' kinds of number.
struct Weight {
  explicit Weight(const Rational& probability);

  Fraction fraction;
  double nearest;
  const Rational* exact;
};

std::vector<Weight> weights_of(const GameData& game);

/// The probabilities of an action given that it does not loop. Dropping its self-loop like this
/// changes no value, and does away with the slowest convergence. Its step reward is then the
/// expected sum over its repetitions. For one thread only.
class LoopFreeWeights {
 public:
  LoopFreeWeights(const std::vector<Weight>& plain, const StepRewards& rewards)
      : plain_(plain), rewards_(rewards) {}

  /// `loop` is the probability of the action's self-loop, or `none`.
  const Weight& of(ProbabilityId probability, ProbabilityId loop) {
    return loop == none ? plain_[probability] : conditioned(probability, loop);
  }

  const StepReward& reward_of(Action action, ProbabilityId loop) {
    return loop == none ? rewards_[rewards_.id_of(action)] : repeated(rewards_.id_of(action), loop);
  }

 private:
  struct Entry {
    explicit Entry(Rational number) : exact(std::move(number)), weight(exact) {}
    Rational exact;
    Weight weight;
  };

  const Weight& conditioned(ProbabilityId probability, ProbabilityId loop);

  const StepReward& repeated(std::uint32_t reward, ProbabilityId loop);

  const std::vector<Weight>& plain_;
  const StepRewards& rewards_;
  std::unordered_map<std::uint64_t, StepReward> repeated_rewards_;
  std::unordered_map<std::uint64_t, Entry> entries_;
};

/// The probability of the action's self-loop, or `none`.
inline ProbabilityId loop_of(const GameData& game, State state, Action action) {
  for (const Transition transition : game.graph.transitions(action)) {
    if (game.graph.successors[transition] == state) return game.arena.probability_ids[transition];
  }
  return none;
}

}  // namespace ssggen
