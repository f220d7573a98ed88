#include "solver/gains.hpp"

#include "core/slices.hpp"
#include "support/numbers.hpp"
#include "support/word_map.hpp"

namespace ssggen {

Gain::Gain(Rational number)
    : exact(std::move(number)),
      nearest(exact.get_d()),
      bounds(ScaledBounds::around(exact, exact)) {}

Gains::Gains(const GameData& game) {
  if (!game.property.is_about_rewards()) return;
  sign_ = game.property.objective == Objective::reward_f ? GainSign::negative : GainSign::positive;
  const Rewards& rewards = game.rewards();
  // Each number alone, and then the pairs that occur.
  std::vector<std::pair<ProbabilityId, ProbabilityId>> pairs;
  WordMap<std::uint32_t> id_of_pair;
  ids_.reserve(game.graph.action_count());
  for (const State state : game.graph.states()) {
    const ProbabilityId first = rewards.id_of_state(state);
    for (const Action action : game.graph.actions(state)) {
      const ProbabilityId second = rewards.id_of_action(action);
      if (first == NumberTable::zero || second == NumberTable::zero) {
        ids_.push_back(first == NumberTable::zero ? second : first);
        continue;
      }
      std::uint32_t& id = id_of_pair[std::uint64_t{first} << 32 | second];
      if (id == 0) {
        id = size32(rewards.numbers) + size32(pairs);
        pairs.emplace_back(first, second);
      }
      ids_.push_back(id);
    }
  }

  distinct_.resize(rewards.numbers.size() + pairs.size());
  for_slices(size32(distinct_), [&](IndexRange slice) {
    for (const std::uint32_t id : slice) {
      const auto [first, second] = id < rewards.numbers.size() ? std::pair(id, NumberTable::zero)
                                                               : pairs[id - rewards.numbers.size()];
      Rational sum = rewards.numbers[first] + rewards.numbers[second];
      if (sign_ == GainSign::negative) sum = -sum;
      distinct_[id] = Gain(std::move(sum));
    }
  });
}

}  // namespace ssggen
