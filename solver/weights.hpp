#pragma once

#include <unordered_map>

#include "core/game_data.hpp"
#include "solver/fixed.hpp"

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
/// changes no value, and does away with the slowest convergence. For one thread only.
class LoopFreeWeights {
 public:
  explicit LoopFreeWeights(const std::vector<Weight>& plain) : plain_(plain) {}

  /// `loop` is the probability of the action's self-loop, or `none`.
  const Weight& of(ProbabilityId probability, ProbabilityId loop) {
    return loop == none ? plain_[probability] : conditioned(probability, loop);
  }

 private:
  struct Entry {
    explicit Entry(Rational number) : exact(std::move(number)), weight(exact) {}
    Rational exact;
    Weight weight;
  };

  const Weight& conditioned(ProbabilityId probability, ProbabilityId loop);

  const std::vector<Weight>& plain_;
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
