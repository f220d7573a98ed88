// Algorithm 4 of the ATVA 2022 paper, FillAction, in whole weights so that every action sums to
// exactly 1.
#pragma once

#include <initializer_list>

#include "generator/draft.hpp"

namespace ssggen {

/// Where an action may lead: `inside`, and as exits all states from `first_exit` on.
struct SuccessorPool {
  IndexRange inside;
  State first_exit;

  /// A part of the game, with the states behind it as exits.
  static SuccessorPool from(IndexRange part) { return {part, part.last}; }
};

class ActionFiller {
 public:
  using Aims = std::initializer_list<State>;

  ActionFiller(const DrawSettings& settings, Random& random, Draft& draft);

  /// Adds an action that reaches each of `aims` (absorbing ones first) and, at random,
  /// further states of the pool.
  void add_action(State source, const SuccessorPool& pool, Aims aims = {});
  /// Adds an action that reaches the aims and nothing else.
  void add_action_between(State source, Aims aims);

 private:
  struct Filling;

  void add_filled(State source, const SuccessorPool& pool, Aims aims,
                  std::uint64_t most_transitions);
  std::uint64_t weight_of_aim(const Filling& filling, State aim, std::uint64_t aims_to_come,
                              bool is_last);
  std::uint64_t draw_weight(const Filling& filling, bool is_last);
  State draw_successor(const Filling& filling, std::uint64_t weight);
  void add_successor(Filling& filling, State state, std::uint64_t weight);
  bool is_absorbing(State state) const { return state >= settings_.inner.last; }

  const DrawSettings& settings_;
  Random& random_;
  Draft& draft_;
  FixedProbability probabilistic_;
  std::optional<FixedProbability> exit_;
  std::vector<WeightedSuccessor> successors_;
};

}  // namespace ssggen
