#pragma once

#include "solver/problem.hpp"

namespace ssggen {

/// An action for each inner state of a subgame.
using Choices = std::vector<Action>;

/// Some unknown states, renumbered and packed. Behind these inner states come the exits: the other
/// states that they lead to, which have no actions here. An action may repeat a successor.
struct Subgame {
  Graph graph;
  std::vector<Player> owners;
  std::uint32_t inner_count = 0;
  std::vector<const Weight*> weights;
  RewardSign reward_sign = RewardSign::absent;
  /// By action; empty for reachability.
  std::vector<const StepReward*> rewards;
  /// What each state and action is in the whole game.
  std::vector<State> states;
  std::vector<Action> actions;

  bool is_maximizer(State state) const { return owners[state] == Player::maximizer; }
  bool has_rewards() const { return reward_sign != RewardSign::absent; }
  bool earns(Action action) const { return has_rewards() && !rewards[action]->is_zero(); }
  /// By action, whether it has no step reward.
  std::vector<bool> free_actions() const;
  /// True if one of the player's states has several actions.
  bool has_choices(Player player) const;

  void close_state(Player owner) {
    graph.close_state();
    owners.push_back(owner);
  }

  IndexRange inner() const { return {0, inner_count}; }
  IndexRange exits() const { return {inner_count, graph.state_count()}; }
  std::vector<State> inner_states() const;
  std::uint32_t most_transitions() const;

  /// For a loop over the inner states: the processor does not prefetch past inner loops of uneven
  /// length.
  template <class Value>
  [[gnu::always_inline]] void prefetch_successors(State state,
                                                  const std::vector<Value>& values) const {
    if (inner_count < fewest_uncached_states || state >= inner_count) return;
    for (const State next : graph.all_successors(state)) __builtin_prefetch(&values[next]);
  }

  /// The inner states' part of the whole game's choices; the first action where that is dropped.
  Choices choices_from(const std::vector<Action>& whole) const;
  void store_choices(const Choices& choices, std::vector<Action>& whole) const;

  /// The entries of `whole` for all states, the exits too.
  template <class Value>
  std::vector<Value> gather(const std::vector<Value>& whole) const {
    std::vector<Value> part;
    part.reserve(states.size());
    for (const State state : states) part.push_back(whole[state]);
    return part;
  }
  /// Writes back the entries of the inner states.
  template <class Value>
  void scatter(const std::vector<Value>& part, std::vector<Value>& whole) const {
    for (const State state : inner()) whole[states[state]] = part[state];
  }
};

enum class SelfLoops { keep, drop };

/// Cuts out subgames, each in time linear in its size. For one thread only.
class SubgameCutter {
 public:
  explicit SubgameCutter(const Problem& problem) : SubgameCutter(problem, problem.rewards) {}
  /// With other step rewards than the problem's.
  SubgameCutter(const Problem& problem, const StepRewards& rewards)
      : problem_(problem), loop_free_(problem.weights, rewards) {
    part_.reward_sign = rewards.sign();
  }

  /// The result lasts until the next call. Dropping self-loops also drops actions that only loop.
  /// Those that risk infinity are always dropped.
  const Subgame& cut(std::span<const State> states, SelfLoops loops);

  /// For a state of the whole game: whether it is an inner one of the last result.
  bool is_inner(State state) const { return local_[state] < part_.inner_count; }

  LoopFreeWeights& loop_free_weights() { return loop_free_; }

 private:
  State local_number(State state);
  void reserve_for(std::span<const State> states);
  [[gnu::always_inline]] inline void prefetch_all(std::span<const State> states) const;

  const Problem& problem_;
  LoopFreeWeights loop_free_;
  Subgame part_;
  std::vector<State> local_;
  /// One exit stands for all states of value 0, and one for those of value 1.
  State zero_exit_ = none;
  State one_exit_ = none;
};

}  // namespace ssggen
