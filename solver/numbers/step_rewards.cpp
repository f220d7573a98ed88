#include "solver/numbers/step_rewards.hpp"

#include "core/slices.hpp"
#include "support/numbers.hpp"
#include "support/word_map.hpp"

namespace ssggen {

StepReward::StepReward(Rational number)
    : exact(std::move(number)),
      nearest(exact.get_d()),
      bounds(ScaledBounds::around(exact, exact)) {}

StepRewards::StepRewards(const GameData& game)
    : sign_(match(
          game.property.objective,
          // A discounted game is reduced to reachability first.
          [](AnyOf<Reachability, DiscountedReward>) { return RewardSign::absent; },
          [](const ReachabilityReward&) { return RewardSign::negative; },
          [](const TotalReward&) { return RewardSign::positive; },
          [](StepBounded) -> RewardSign { refuse_step_bound("solved by strategies"); })) {
  if (sign_ == RewardSign::absent) return;
  const Rewards& earned = game.rewards();
  // Each number alone, and then the pairs that occur.
  std::vector<std::pair<ProbabilityId, ProbabilityId>> pairs;
  WordMap<std::uint32_t> id_of_pair;
  ids_.reserve(game.graph.action_count());
  for (const State state : game.graph.states()) {
    const ProbabilityId first = earned.id_of_state(state);
    for (const Action action : game.graph.actions(state)) {
      const ProbabilityId second = earned.id_of_action(action);
      if (first == NumberTable::zero || second == NumberTable::zero) {
        ids_.push_back(first == NumberTable::zero ? second : first);
        continue;
      }
      std::uint32_t& id = id_of_pair[std::uint64_t{first} << 32 | second];
      if (id == 0) {
        id = size32(earned.numbers) + size32(pairs);
        pairs.emplace_back(first, second);
      }
      ids_.push_back(id);
    }
  }

  distinct_.resize(earned.numbers.size() + pairs.size());
  for_slices(size32(distinct_), [&](IndexRange slice) {
    for (const std::uint32_t id : slice) {
      const auto [first, second] = id < earned.numbers.size() ? std::pair(id, NumberTable::zero)
                                                              : pairs[id - earned.numbers.size()];
      Rational sum = earned.numbers[first] + earned.numbers[second];
      if (sign_ == RewardSign::negative) sum = -sum;
      distinct_[id] = StepReward(std::move(sum));
    }
  });
}

}  // namespace ssggen
