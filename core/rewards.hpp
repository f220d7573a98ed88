#pragma once

#include <memory>
#include <string>

#include "core/graph.hpp"
#include "core/number_table.hpp"
#include "support/lazy.hpp"

namespace ssggen {

/// What the states and the actions of an arena earn. A step earns both.
struct Rewards {
  ProbabilityId id_of_state(State state) const {
    return of_states.empty() ? NumberTable::zero : of_states[state];
  }
  ProbabilityId id_of_action(Action action) const {
    return of_actions.empty() ? NumberTable::zero : of_actions[action];
  }
  const Rational& of_state(State state) const { return numbers[id_of_state(state)]; }
  const Rational& of_action(Action action) const { return numbers[id_of_action(action)]; }

  bool earns(State state, Action action) const {
    return id_of_state(state) != NumberTable::zero || id_of_action(action) != NumberTable::zero;
  }

  /// Empty if it has none.
  std::string name;
  /// Those of a NumberTable.
  std::vector<Rational> numbers = {1, 0};
  /// Indices into the numbers. Either is empty if all are 0.
  std::vector<ProbabilityId> of_states;
  std::vector<ProbabilityId> of_actions;
  /// True if a reward of the source is irrational, or too long, and stands here rounded.
  bool is_rounded = false;
  /// Where the source has its first negative reward, as an error's message; else empty.
  std::string first_negative;
  /// What was noticed while they were read.
  std::vector<std::string> warnings;
};

using SharedRewards = std::shared_ptr<const Rewards>;

struct Arena;

/// Rewards are read only when they are wanted, so a fault in them spoils no other property.
struct RewardStructure {
  std::string name;
  /// It takes the arena that it belongs to, and throws InputError.
  Lazy<SharedRewards, Arena> rewards;
};

/// For a format that has just one, and reads it with the arena.
inline Lazy<std::vector<RewardStructure>> only_structure(Rewards rewards) {
  const RewardStructure structure{
      rewards.name,
      Lazy<SharedRewards, Arena>(std::make_shared<const Rewards>(std::move(rewards)))};
  return Lazy(std::vector{structure});
}

/// Adds up rewards that come in any order.
class RewardsBuilder {
 public:
  explicit RewardsBuilder(const Graph& graph, std::string name = "")
      : graph_(graph), rewards_{.name = std::move(name)} {}

  NumberTable& numbers() { return numbers_; }

  void add_to_state(State state, ProbabilityId reward) {
    add(rewards_.of_states, graph_.state_count(), state, reward);
  }
  void add_to_action(Action action, ProbabilityId reward) {
    add(rewards_.of_actions, graph_.action_count(), action, reward);
  }

  /// For a reader that has met a negative reward. `describe()` gives its place, state and size.
  template <class Describe>
  void note_negative(Describe describe) {
    if (rewards_.first_negative.empty()) rewards_.first_negative = describe() + " is negative";
  }

  Rewards finish() && {
    rewards_.numbers = std::move(numbers_).release();
    return std::move(rewards_);
  }
  SharedRewards share() && { return std::make_shared<const Rewards>(std::move(*this).finish()); }

 private:
  void add(std::vector<ProbabilityId>& ids, std::uint32_t count, std::uint32_t index,
           ProbabilityId reward) {
    if (reward == NumberTable::zero) return;
    if (ids.empty()) ids.assign(count, NumberTable::zero);
    ids[index] = ids[index] == NumberTable::zero ? reward : numbers_.sum(ids[index], reward);
  }

  const Graph& graph_;
  NumberTable numbers_;
  Rewards rewards_;
};

}  // namespace ssggen
